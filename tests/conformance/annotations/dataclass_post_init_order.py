# __post_init__ runs between the validators, with InitVars and inheritance.
import re
from dataclasses import InitVar
from typing import Final

from pydantic import TypeAdapter, model_validator
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


log = []


@dataclass
class Base:
    a: int
    scale: InitVar[float] = 1

    def __post_init__(self, scale):
        log.append(("base", self.a, scale))
        if self.a < 0:
            raise ValueError("negative")

    @model_validator(mode="before")
    @classmethod
    def before(cls, data):
        log.append(("before", cls.__name__, data))
        return data

    @model_validator(mode="after")
    def after(self):
        log.append("after")
        return self


@dataclass
class Child(Base):
    b: Final[int] = 0

    def __post_init__(self, scale):
        super().__post_init__(scale)
        self.extra = 1


print(vars(Child("1", "2")), TypeAdapter(Child).validate_python({"a": 2}), log)
attempt(Base, -1)
attempt(Base, 1, "x")
print(TypeAdapter(Child).json_schema(), TypeAdapter(Child).json_schema(mode="serialization"))
