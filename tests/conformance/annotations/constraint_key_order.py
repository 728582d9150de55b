# Constraints are appended to a schema in the order written.
import re
from datetime import timedelta
from typing import Annotated, Optional

from annotated_types import Gt, Interval, Len, MultipleOf
from pydantic import AfterValidator, FailFast, Field, Strict, TypeAdapter, conint


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


for tp in [
    Annotated[int, Field(lt=9, gt=1, strict=True), MultipleOf(2)],
    Annotated[int, Interval(ge=1, le=3), "note", None],
    Annotated[list[int], Len(1, 2), FailFast()],
    Annotated[Optional[int], Gt(0), Field(description="d")],
    Annotated[int, AfterValidator(abs), Strict()],
    Annotated[int | str, Field(union_mode="left_to_right")],
    Annotated[int, Field(default=3), Gt(1)],
    Annotated[str, Strict],
    conint(gt=1),
    Annotated[timedelta, Gt(timedelta(0))],
]:
    schema = TypeAdapter(tp).core_schema
    print(shape(schema), schema.get("metadata"))
