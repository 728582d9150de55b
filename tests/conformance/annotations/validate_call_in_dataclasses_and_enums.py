# Validated methods of dataclasses, enums and abstract classes.
import re
from abc import ABC, abstractmethod
from enum import Enum
from functools import partialmethod, singledispatch

from pydantic import validate_call
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Base(ABC):
    @abstractmethod
    @validate_call
    def run(self, n: int): ...


@dataclass
class Job(Base):
    size: int

    @validate_call
    def run(self, n: int):
        return self.size * n

    double = partialmethod(run, "2")


class Op(Enum):
    ADD = 1

    @validate_call
    def apply(self, a: float, b: float = 0):
        return a + b


attempt(Base)
print(Job("2").run("3"), Job(4).double(), Op.ADD.apply("1"), list(Op))


@singledispatch
@validate_call
def show(value: int):
    return value


print(show("1"))
