# Validate call with unpacked typed dict.
import json
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import *
from uuid import UUID

from pydantic import *


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


from typing_extensions import TypedDict, Unpack


class K(TypedDict):
    x: int


@validate_call(validate_return=True)
def f(a: PositiveInt, /, *rest: float, **kw: Unpack[K]) -> str:
    return a if a == 2 else f'{a}{rest}{kw}'


print(f('1', '2', x='3'), f.raw_function(0))
show(lambda: f(0, 'a', y=1))
show(lambda: f(2, x=1))
