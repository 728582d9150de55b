# Generic TypedDicts, named tuples and dataclasses take their arguments.
import dataclasses
import re
from datetime import date
from typing import Generic, NamedTuple, Optional, TypeVar

from pydantic import TypeAdapter
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


T = TypeVar("T")


class Page(TypedDict, Generic[T]):
    items: list[T]
    next: "Optional[Page[T]]"


class Pair[A, B](NamedTuple):
    left: A
    right: B


@dataclasses.dataclass
class Box(Generic[T]):
    item: T


@dataclass
class Crate[X]:
    items: list[X]


attempt(TypeAdapter(Page[int]).validate_python, {"items": ["1"], "next": {"items": ["x"], "next": None}})
print(
    TypeAdapter(Pair[int, date]).validate_python(["1", "2020-01-01"]),
    TypeAdapter(Box[float]).validate_python({"item": 1}),
)
print(Crate[int](["1"]), TypeAdapter(Crate[int]).validate_python({"items": ["1"]}))
print(TypeAdapter(tuple[Box[int], Box[str], Page[bool], Pair[int, int], Crate[int]]).json_schema())
