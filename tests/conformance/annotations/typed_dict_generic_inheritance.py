# Type variables through a TypedDict's bases, and extra items.
import re
from typing import Generic, TypeVar

from pydantic import BaseModel, TypeAdapter
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


T = TypeVar("T")


class Base(TypedDict, Generic[T]):
    value: T


class Wide(Base[T], Generic[T]):
    more: list[T]


class Fixed(Base[int]):
    name: str


class Open[V](TypedDict, extra_items=V):
    id: int


attempt(TypeAdapter(Wide[int]).validate_python, {"value": "1", "more": ["2"]})
attempt(TypeAdapter(Fixed).validate_python, {"value": "1", "name": "n"})
attempt(TypeAdapter(Open[float]).validate_python, {"id": 1, "x": "2"})


class M(BaseModel, Generic[T]):
    wide: Wide[list[T]]


print(M[bool](wide={"value": [1], "more": [[0]]}), M[bool].model_json_schema())
