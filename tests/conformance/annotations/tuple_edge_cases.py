# Fixed, empty and variable tuples from each kind of input.
import re
from typing import Annotated, Tuple, TypeVarTuple, Unpack

from annotated_types import Len
from pydantic import Field, Strict, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


for tp, values in [
    (tuple[()], [[], [1]]),
    (tuple[int, str], [[1], [1, "a", 2], {1: 2}, "ab", (x for x in (1, "a")), {1: "a"}.items()]),
    (tuple[int, ...], [{1}, range(2), b"a", {"1": 2}.keys()]),
    (Annotated[tuple[int, ...], Len(1, 2)], [(), (1, 2, 3)]),
    (Annotated[tuple[int, int], Strict()], [[1, 2], ("1", 2)]),
    (tuple[int, Annotated[str, Field(default="z")]], [[1]]),
    (Tuple, [[1, "a"]]),
]:
    adapter = TypeAdapter(tp)
    for value in values:
        attempt(adapter.validate_python, value)
    print(adapter.json_schema())
attempt(TypeAdapter, tuple[int, *tuple[str, ...]])
attempt(TypeAdapter, tuple[Unpack[TypeVarTuple("Ts")]])
