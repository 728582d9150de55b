# Plain and standard subclasses of a Pydantic dataclass.
import dataclasses
import re

from pydantic import TypeAdapter
from pydantic.dataclasses import dataclass, is_pydantic_dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass
class Base:
    a: int


@dataclasses.dataclass
class Standard(Base):
    b: int


class Bare(Base):
    def __init__(self, a, note):
        super().__init__(a)
        self.note = note


print(
    Standard("1", "2"),
    vars(Bare("1", "n")),
    TypeAdapter(Standard).validate_python({"a": "1", "b": "2"}),
    is_pydantic_dataclass(Standard),
)
attempt(lambda: dataclass(Standard)("1", "2"))
attempt(TypeAdapter(Bare).validate_python, {"a": "3"})
attempt(lambda: dataclass(Base)("4"))
