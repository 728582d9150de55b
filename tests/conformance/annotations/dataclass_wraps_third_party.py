# Wrapping a standard dataclass adds validation without changing it.
import dataclasses
import re

from pydantic import ConfigDict, TypeAdapter
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclasses.dataclass
class Point:
    x: int
    y: int = 0

    def norm(self):
        return abs(self.x) + abs(self.y)


Strictly = dataclass(Point, config=ConfigDict(strict=True, extra="forbid"))
print(
    Strictly(1).norm(),
    Strictly.__name__,
    Strictly is Point,
    Strictly.__mro__[1] is Point,
    Point("a"),
    hasattr(Point, "__pydantic_validator__"),
    Strictly(1) == Point(1),
    Point.__doc__,
)
attempt(Strictly, "1", z=2)
print(hasattr(Point, "__pydantic_decorators__"), TypeAdapter(Strictly).json_schema())
