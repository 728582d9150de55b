# Generic with default and custom name.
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


from typing_extensions import TypeVar

T = TypeVar('T')
U = TypeVar('U', default=int)


class Pair(BaseModel, Generic[T, U]):
    a: T
    b: U

    @classmethod
    def model_parametrized_name(cls, params):
        return 'PairOf' + ''.join(p.__name__.title() for p in params)


print(repr(Pair[str](a='x', b='2')), Pair[str, float].model_json_schema(), Pair(a=1, b='3'))
show(lambda: Pair[int, int, int])
