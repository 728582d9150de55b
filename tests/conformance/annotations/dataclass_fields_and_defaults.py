# A Pydantic dataclass takes both kinds of field, InitVar and keyword-only fields.
import dataclasses
import inspect
import re
from dataclasses import InitVar
from typing import ClassVar

from pydantic import Field, TypeAdapter
from pydantic.dataclasses import dataclass, is_pydantic_dataclass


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


@dataclass
class Order:
    """An order."""

    item: str
    seed: InitVar[int]
    count: int = Field(1, gt=0, alias="n")
    tags: list[str] = dataclasses.field(default_factory=list, metadata={"title": "Labels"})
    secret: str = Field("s", repr=False, kw_only=True)
    total: int = dataclasses.field(init=False, default=0)
    rate: ClassVar[int] = 2

    def __post_init__(self, seed):
        self.total = seed * self.count


order = Order("tea", "3", n="2")
print(order, dataclasses.asdict(order), Order.count, order == Order("tea", 3, 2))
attempt(Order)
attempt(Order, 1, "x", 0, [], "extra")
attempt(Order, "a", 1, item="b")
print(inspect.signature(Order), Order.__pydantic_fields__, TypeAdapter(Order).json_schema())
print(
    TypeAdapter(Order).dump_json(order, by_alias=True),
    is_pydantic_dataclass(Order),
    shape(Order.__pydantic_core_schema__),
)
