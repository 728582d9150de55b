# A dataclass keeps its own methods, descriptors and hashing.
import copy
import dataclasses
import pickle
from functools import cached_property

from pydantic import ConfigDict, TypeAdapter
from pydantic.dataclasses import dataclass


@dataclass(unsafe_hash=True, repr=False, config=ConfigDict(validate_assignment=True))
class Temp:
    c: float

    def __repr__(self):
        return f"<{self.c}>"

    @property
    def f(self):
        return self.c * 1.8 + 32

    @f.setter
    def f(self, value):
        self.c = (value - 32) / 1.8

    @cached_property
    def label(self):
        return f"{self.c}C"


t = Temp("10")
t.f = 212
print(t, t.label, len({Temp(1), Temp("1")}))
t.label = "hot"
print(t.label, pickle.loads(pickle.dumps(Temp(2))), copy.deepcopy(t))


@dataclass
class Own:
    a: int

    def __init__(self, a):
        self.a = "mine"

    def __setattr__(self, name, value):
        print("set", name)
        super().__setattr__(name, value)


own = Own("1")
own.a = 2
match own:
    case Own(n):
        print(n)


@dataclass(eq=False)
class Empty:
    pass


print(Empty(), Empty() == Empty(), dataclasses.is_dataclass(Empty), TypeAdapter(Empty).json_schema())
