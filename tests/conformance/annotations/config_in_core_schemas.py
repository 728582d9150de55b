# The config that each kind of class puts in its core schema.
import re

from pydantic import BaseModel, ConfigDict, TypeAdapter, with_config
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


config = ConfigDict(
    strict=True,
    extra="forbid",
    str_max_length=3,
    populate_by_name=True,
    ser_json_bytes="hex",
    frozen=True,
    revalidate_instances="always",
)


class M(BaseModel):
    model_config = config


@dataclass(config=config)
class D:
    pass


@with_config(config)
class T(TypedDict):
    pass


def f(a):
    pass


for tp in (M, D, T):
    print(shape(TypeAdapter(tp).core_schema))
print(shape(TypeAdapter(f, config=config).core_schema))
