# Fields with init=False take defaults, or are set after validation.
import dataclasses
import inspect
import re
from typing import Annotated

from pydantic import Field, TypeAdapter
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass
class A:
    a: int
    b: int = dataclasses.field(init=False)
    c: list = dataclasses.field(init=False, default_factory=list)
    d: Annotated[int, Field(init=False)] = 4

    def __post_init__(self):
        self.b = self.a * 2


print(A("1"), list(A.__pydantic_fields__), inspect.signature(A))
attempt(lambda: A(1, c=[1], d=5))
attempt(TypeAdapter(A).dump_python, A(1))
attempt(TypeAdapter(A).json_schema)


@dataclass
class B:
    x: int = Field(init_var=True)

    def __post_init__(self, *given):
        print(given)


attempt(lambda: vars(B(1)))
