# Nested models with their own __init__, model_post_init and private state.
import re

from pydantic import BaseModel, PrivateAttr, TypeAdapter
from pydantic.dataclasses import dataclass


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


class Inner(BaseModel):
    n: int
    _twice: int = PrivateAttr(0)

    def __init__(self, **data):
        print("init", data)
        super().__init__(**data)

    def model_post_init(self, context):
        self._twice = self.n * 2


@dataclass
class Holder:
    inner: Inner


print(
    Holder({"n": "2"}).inner._twice,
    TypeAdapter(dict[str, Inner]).validate_json('{"a": {"n": 1}}'),
    shape(Inner.__pydantic_core_schema__),
)
