# Deques keep their bound, and sets check hashing and length.
import re
import typing
from collections import deque
from typing import Annotated, Deque

from pydantic import FailFast, Field, TypeAdapter, conset


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


adapter = TypeAdapter(Annotated[deque[int], Field(max_length=2)])
for value in [deque(["1"], maxlen=5), [1, 2, 3], (1,), "a"]:
    attempt(adapter.validate_python, value)
print(adapter.dump_python(deque([1], 3)), adapter.dump_json(deque([1])), adapter.json_schema())
attempt(TypeAdapter(Deque).validate_python, [1], strict=True)
attempt(TypeAdapter(set).validate_python, [[1], 2])
attempt(TypeAdapter(conset(int, min_length=2)).validate_python, [1, "1"])
attempt(TypeAdapter(typing.AbstractSet[int]).validate_python, ["1"])
attempt(TypeAdapter(Annotated[frozenset[int], FailFast()]).validate_python, ["a", "b"])
attempt(TypeAdapter(set[tuple[int, ...]]).validate_json, "[[1], [1]]")
