# Literals of mixed types, aliases, bytes, enums and unhashable values.
import re
from enum import Enum
from typing import Literal

from pydantic import TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class E(Enum):
    A = "a"


type Low = Literal["a", "b"]
type Both = Literal[Low, "c", "a"]
for tp, values in [
    (Literal[1], [True, 1.0, "1"]),
    (Literal[True], [1, "true"]),
    (Literal[b"x"], ["x", b"x"]),
    (Literal[E.A], ["a", E.A]),
    (Both, ["z"]),
    (Literal[None], [None, 0]),
    (Literal[1.5, (1, 2)], [1.5, (1, 2), [1, 2]]),
    (Literal[[1]], [[1]]),
    (Literal["a", 1, None], [2]),
]:
    adapter = TypeAdapter(tp)
    for value in values:
        attempt(adapter.validate_python, value)
    attempt(adapter.json_schema)
