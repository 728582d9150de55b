# Generic dataclasses with bounds, subclasses and nested arguments.
import dataclasses
import re
from typing import Generic, TypeVar

from pydantic import BaseModel, TypeAdapter
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


T = TypeVar("T")
N = TypeVar("N", bound=int)


@dataclass
class Base(Generic[T]):
    x: T


@dataclass
class Counted(Base[T], Generic[T, N]):
    n: N


@dataclass
class Ints(Base[int]):
    y: str = ""


attempt(Counted, "a", "b")
print(Ints("1"), TypeAdapter(Counted[float, bool]).validate_python({"x": "1", "n": 1}))
print(
    TypeAdapter(Base[Base[int]]).validate_json('{"x": {"x": "1"}}'),
    TypeAdapter(Base[list[int]]).json_schema(),
)


class Holder(BaseModel):
    base: Base[int]


print(Holder(base=Base("no")), Base[int]("no"))


@dataclasses.dataclass
class Plain(Generic[T]):
    x: "T"
    rest: "list[Plain[T]]"


print(
    TypeAdapter(dataclass(Plain)[int]).validate_python({"x": "1", "rest": []}),
    TypeAdapter(Plain[int]).validate_python({"x": "1", "rest": [{"x": "2", "rest": []}]}),
)
