# Subclasses of built-in types, and types without a validator.
from decimal import Decimal
from fractions import Fraction
from pathlib import PurePath
from typing import AbstractSet, Collection, Generator, Iterator, MutableSequence
from pydantic import BaseModel, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Name(str):
    pass


class Count(int):
    pass


class Stack(list):
    pass


class Model(BaseModel):
    a: Name = None
    b: Count = None
    c: Stack = None
    d: str = None
    e: float = None
    f: MutableSequence[int] = None


m = Model(a=1, b='2', c=(3,), d=Name('x'), e=Fraction(1, 2), f=('1',))
print(m, [type(v).__name__ for _, v in m], Model.schema())
for kind in (
    complex,
    Fraction,
    PurePath,
    bytearray,
    AbstractSet[int],
    Collection[int],
    Iterator[int],
    Generator[int, None, None],
    range,
):
    attempt(lambda: create_model('M', v=(kind, ...)).__fields__)
