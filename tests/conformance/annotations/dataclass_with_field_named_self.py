# Fields may be called self, cls or args, and methods may override inherited validators.
import dataclasses

from pydantic import field_validator
from pydantic.dataclasses import dataclass


@dataclass
class Odd:
    self: int
    cls: str = "c"
    args: tuple[int, ...] = ()

    @field_validator("self")
    @classmethod
    def grow(cls, value):
        return value + 1


@dataclass
class Odder(Odd):
    @field_validator("self")
    @classmethod
    def grow(cls, value):
        return value * 10


print(Odd(self="1", args=["2"]), Odder(2), Odd.grow(1), dataclasses.astuple(Odd(1)))
