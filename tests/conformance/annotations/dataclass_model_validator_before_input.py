# A before validator of a dataclass sees the call's arguments.
import re

from pydantic import model_validator
from pydantic.dataclasses import dataclass
from pydantic_core import ArgsKwargs


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass
class Birth:
    year: int
    month: int = 1

    @model_validator(mode="before")
    @classmethod
    def split(cls, data):
        if isinstance(data, ArgsKwargs) and data.args and isinstance(data.args[0], str):
            return ArgsKwargs(tuple(data.args[0].split("-")), data.kwargs)
        return {"year": data} if isinstance(data, int) else data


@dataclass
class Person:
    birth: Birth


print(Birth("2000-5"), Birth(year=1), Person({"year": 3}))
attempt(Person, 1999)
attempt(Birth, "a-b-c")
