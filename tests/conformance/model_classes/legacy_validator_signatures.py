# The signatures that Pydantic 1 style validators may have.
import warnings
from typing import Optional

from pydantic import BaseModel, create_model, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('ignore')


def shared(value):
    return value + '!'


class Old(BaseModel, validate_assignment=True):
    a: str
    b: Optional[str] = None
    c: dict[str, int] = {}
    _shared = validator('a', allow_reuse=True)(shared)

    @validator('b', always=True)
    def keywords(cls, value, **kwargs):
        return value or str(kwargs)

    @validator('*', pre=True)
    def everything(cls, value, *, values):
        print('pre', value, list(values))
        return value

    @validator('c', each_item=True, pre=True)
    def items(cls, value):
        return value * 2


old = Old(a='x', c={'k': '1'})
old.a = 'y'
print(old)
attempt(lambda: create_model('M', a=int, __validators__={'v': validator('a', each_item=True)(lambda cls, v: v)}))
