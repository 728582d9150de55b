# Partial and repeated parametrization with validators and nested generics.
import re
from datetime import date
from typing import Annotated, Generic, Optional, TypeVar

from annotated_types import MaxLen
from pydantic import BaseModel, field_validator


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


K, V = TypeVar("K"), TypeVar("V")


class Entry(BaseModel, Generic[K, V]):
    key: K
    value: Annotated[list[V], MaxLen(2)]

    @field_validator("value")
    @classmethod
    def name(cls, value):
        print(cls.__name__)
        return value


class Index(BaseModel, Generic[V]):
    entries: dict[str, Entry[int, V]]
    same: Optional[Entry[V, V]] = None


class Dates(Index[date]):
    pass


print(
    Dates(entries={"a": {"key": "1", "value": ["2020-01-01"]}}),
    sorted(Dates.model_json_schema()["$defs"]),
    shape(Entry[int, V][str].__pydantic_core_schema__["ref"]),
)
attempt(Index[bool], entries={"a": Entry[int, str](key=1, value=["x"])}, same={"key": 2, "value": [1, 1, 1]})
