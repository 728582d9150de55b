# Bounds that are unions, enums or generic, in an unparametrized model.
import re
from datetime import date
from enum import Enum

from pydantic import BaseModel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Color(Enum):
    R = "r"


class Item(BaseModel):
    n: int


class Extra(Item):
    m: int = 0


class M[A: int | str, B: Color, C: list[Item], D: (Item, bool), E = date](BaseModel):
    a: A
    b: B
    c: C
    d: D
    e: E


m = M(a="1", b="r", c=[Extra(n=1)], d=Extra(n=2), e="2020-01-01")
print(m, m.model_dump_json(), M.model_json_schema())
attempt(M, a=1.5, b="g", c=[{}], d="x", e=1.5)
print(M[int, Color, list[Item], Item](a=1, b="r", c=[Extra(n=1)], d={"n": 1}, e=0).model_dump())
