# Mutable defaults are refused by the standard decorator, and copied from Field.
import dataclasses
import re

from pydantic import Field
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def define():
    @dataclass
    class Bad:
        items: list = []


attempt(define)


@dataclass
class Good:
    items: list = Field(default=[[]])
    table: dict = Field(default_factory=dict)


a, b = Good(), Good()
a.items[0].append(1)
print(a, b, Good.items, type(Good.table).__name__, dataclasses.fields(Good)[0].default)
