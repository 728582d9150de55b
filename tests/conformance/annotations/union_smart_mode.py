# Smart unions prefer exact types, then the member with most fields set.
import re
from collections import deque
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Literal
from uuid import UUID

from pydantic import BaseModel, TypeAdapter
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class A(BaseModel):
    x: int = 0


class B(BaseModel):
    x: int = 0
    y: int = 0


class TD(TypedDict):
    x: int
    z: int


for tp, values in [
    (int | str | float, ["1", 1.0, True, b"2", Decimal("1.5")]),
    (float | int, [1, "1"]),
    (A | B | TD, [{"x": 1}, {"x": 1, "y": 2}, {"x": 1, "z": 2}, B()]),
    (list[int] | tuple[str, ...] | set[float], [("1",), {1}, ["a"], deque([1])]),
    (UUID | date | bool, ["2020-01-01", 0, "no"]),
    (Literal["a"] | Literal[1] | None, ["b"]),
    (dict[str, int] | A, [{"x": "1"}]),
    (Path | str, ["a", Path("a")]),
    (Decimal | float, ["1.1", 1]),
]:
    for value in values:
        attempt(TypeAdapter(tp).validate_python, value)
