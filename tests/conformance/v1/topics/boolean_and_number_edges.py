# Edge cases of booleans, integers and floats.
from decimal import Decimal
from enum import IntEnum
from fractions import Fraction
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Level(IntEnum):
    one = 1


class Model(BaseModel, allow_inf_nan=False):
    b: bool = None
    i: int = None
    f: float = None
    s: str = None


class Index:
    def __index__(self):
        return 4

    def __repr__(self):
        return 'Index()'


for value in (
    Level.one,
    Decimal('1'),
    Fraction(3, 2),
    0.0,
    'TRUE',
    ' true',
    b'Y',
    10**30,
    10**400,
    '1e2',
    '-0',
    '٣',
    'inf',
    Index(),
    (),
    False,
):
    for name in 'bifs':
        attempt(lambda: getattr(Model(**{name: value}), name))
