# Models shared between two holders keep their definitions when nested further.
import re
from enum import Enum
from typing import Annotated, Optional

from pydantic import BaseModel, Strict


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


class Unit(Enum):
    M = 1


class Leaf(BaseModel):
    a: Unit
    b: Unit


class Left(BaseModel):
    leaf: Leaf


class Right(BaseModel):
    leaf: Leaf
    me: Optional["Right"] = None


class Top(BaseModel):
    left: Left
    right: Right
    leaf: Leaf
    unit: Annotated[Unit, Strict()]


class Over(BaseModel):
    tops: list[Top]
    left: Left


def outline(node):
    if isinstance(node, dict):
        label = node.get("ref") or node.get("schema_ref")
        inner = [found for key in node if key != "metadata" for found in outline(node[key])]
        return [(node["type"], shape(label), inner)] if label else inner
    return [found for item in node for found in outline(item)] if isinstance(node, list) else []


for model in (Left, Right, Top, Over):
    print(outline(model.__pydantic_core_schema__))
print(Over.model_json_schema())
