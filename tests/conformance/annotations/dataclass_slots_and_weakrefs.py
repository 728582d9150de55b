# Slotted dataclasses validate, inherit, compare and copy.
import copy
import pickle
import re
from typing import ClassVar

from pydantic import ConfigDict, Field, TypeAdapter, field_validator
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass(slots=True)
class A:
    x: int = Field(1, ge=0)

    @field_validator("x")
    @classmethod
    def double(cls, value):
        return cls.factor * value

    factor: ClassVar[int] = 2


@dataclass(slots=True, config=ConfigDict(validate_assignment=True))
class B(A):
    y: str = "y"


b = B("2")
b.x = "5"
print(
    A(),
    b,
    A.__slots__,
    B.__slots__,
    hasattr(b, "__dict__"),
    copy.copy(b),
    pickle.loads(pickle.dumps(b)),
    B.__qualname__,
    type(A.x).__name__,
)
attempt(setattr, A(), "z", 1)
attempt(setattr, b, "x", -1)
print(TypeAdapter(list[A]).dump_python([b]))
