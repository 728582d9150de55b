# String constraints chain a further step when the schema is not a string.
import re
from typing import Annotated, Any, Literal, Optional

from pydantic import (
    AfterValidator,
    AllowInfNan,
    BeforeValidator,
    FailFast,
    Field,
    Strict,
    StringConstraints,
    TypeAdapter,
)


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


for tp, value in [
    (Annotated[str, BeforeValidator(str), Field(pattern="^a")], "ba"),
    (
        Annotated[str, AfterValidator(str.title), StringConstraints(to_upper=True, strip_whitespace=True)],
        " ab ",
    ),
    (Annotated[int, Field(pattern="1")], 1),
    (Annotated[Optional[str], StringConstraints(to_lower=True, min_length=2)], "A"),
    (Annotated[bytes, Field(pattern="^x")], b"xy"),
]:
    attempt(TypeAdapter(tp).validate_python, value)
    print(shape(TypeAdapter(tp).core_schema))
for tp in [
    Annotated[Any, Strict()],
    Annotated[int, Field(union_mode="smart")],
    Annotated[int, FailFast()],
    Annotated[int | str, Strict()],
    Annotated[int, AllowInfNan(True)],
    Annotated[Literal[1], Field(strict=True)],
]:
    attempt(TypeAdapter, tp)
