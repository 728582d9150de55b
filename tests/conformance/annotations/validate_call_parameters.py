# Every kind of parameter is validated, and each misuse is reported.
import inspect
import re
from typing import Annotated

from pydantic import Field, TypeAdapter, validate_call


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


@validate_call
def mix(
    a: int,
    /,
    b: float,
    c="free",
    *rest: int,
    d: Annotated[str, Field(alias="D")] = "d",
    e: list[int] = Field(default_factory=list),
    **more: bool,
):
    """Mixes."""
    return a, b, c, rest, d, e, more


print(mix("1", "2"), mix(1, 2, 3, "4", D="x", z="yes"))
attempt(mix)
attempt(mix, 1, 2, b=3)
attempt(mix, "x", 2, 3, "y", z="maybe")
attempt(mix, a=1, b=2)
print(
    mix.__name__,
    mix.__doc__,
    mix.raw_function("raw", 0)[0],
    inspect.signature(validate_call(lambda a, b=1: a)),
    inspect.isfunction(mix),
)


@validate_call
def two(x: int, *, y: int = 0):
    return x + y


attempt(two, 1, 2)
attempt(two, 1, z=2)
print(TypeAdapter(two).json_schema(), shape(TypeAdapter(two.raw_function).core_schema))
