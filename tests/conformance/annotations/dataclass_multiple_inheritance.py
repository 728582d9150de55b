# Fields and keyword-only flags merge across several bases.
import inspect
import re

from pydantic import TypeAdapter
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass(kw_only=True)
class Stamped:
    at: int = 0


@dataclass
class Named:
    name: str


class Mixin:
    ignored: int = 1

    def hello(self):
        return self.name


@dataclass
class Both(Mixin, Named, Stamped):
    size: float
    name: bytes


both = Both("n", "1", at="2")
print(
    both,
    both.hello(),
    list(Both.__pydantic_fields__),
    inspect.signature(Both),
    TypeAdapter(Both).dump_json(both),
)
attempt(Both, "n", 1, 2)
