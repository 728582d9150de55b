# A type used once is inlined, and one used twice becomes a definition.
import re
from enum import Enum
from typing import Annotated, Optional

from pydantic import BaseModel, Field, computed_field


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


class Color(Enum):
    RED = 1


class Leaf(BaseModel):
    color: Color


class Once(BaseModel):
    leaf: Leaf
    colors: list[Color]


class Twice(BaseModel):
    first: Leaf
    second: Optional[Leaf] = None

    @computed_field
    def shade(self) -> Color:
        return Color.RED


class Outer(BaseModel):
    twice: Twice
    titled: list[Annotated[Once, Field(title="T")]]


for model in (Once, Twice, Outer):
    print(shape(model.__pydantic_core_schema__))
print(Outer.model_json_schema())
