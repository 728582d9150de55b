# Named tuples that are generic, recursive or used as keys.
import re
from typing import Generic, NamedTuple, Optional, TypeVar

from pydantic import Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


T = TypeVar("T")


class Cons(NamedTuple, Generic[T]):
    head: T
    tail: "Optional[Cons[T]]" = None


class Key(NamedTuple):
    a: int
    b: str = Field("x", max_length=1)


ints = TypeAdapter(Cons[int])
print(ints.validate_json('["1", ["2"]]'), ints.dump_json(Cons(1, Cons(2))), ints.json_schema())
attempt(ints.validate_python, {"head": 1, "tail": {"head": "x"}})
attempt(TypeAdapter(dict[Key, int]).validate_python, {("1",): 1, (2, "yy"): 2})
attempt(TypeAdapter(dict[Key, int]).dump_json, {Key(1, "a"): 1})
attempt(TypeAdapter(NamedTuple("Empty", [])).validate_python, [])
