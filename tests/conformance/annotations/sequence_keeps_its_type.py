# Sequence validates like a list and returns the type it was given.
import re
from collections import deque, namedtuple
from collections.abc import Sequence
from typing import Annotated

from pydantic import Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


Pair = namedtuple("Pair", "a b")
adapter = TypeAdapter(Sequence[int])
for item in [
    ["1"],
    ("1", 2),
    deque(["3"]),
    range(2),
    Pair("1", "2"),
    "12",
    b"12",
    {1},
    (x for x in [1]),
    ["x", 2, "y"],
]:
    attempt(adapter.validate_python, item)
for item in [[1], (1, 2), deque([3]), Pair(1, 2)]:
    print(adapter.dump_python(item), adapter.dump_json(item), adapter.dump_python(item, exclude={0}))
attempt(adapter.validate_json, '["1", 2]')
attempt(TypeAdapter(Sequence).validate_python, "abc")
bounded = TypeAdapter(Annotated[Sequence[int], Field(min_length=1, max_length=2)])
attempt(bounded.validate_python, ())
attempt(bounded.validate_python, [1, 2, 3])
print(bounded.json_schema())
