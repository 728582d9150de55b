# The Json type, alone and with an inner type.
from typing import Any, Dict, List, Optional
from pydantic import BaseModel, Json, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Inner(BaseModel):
    n: int


class Model(BaseModel):
    a: Json[Any] = None
    b: Optional[Json[Inner]]
    c: List[Json[int]] = []
    d: Json[Dict[str, int]] = None

    @validator('d', pre=True)
    def show(cls, v):
        print('pre', repr(v))
        return v


class Needed(BaseModel):
    a: Json
    b: Json[int]


attempt(lambda: Model(a=b'[1]', b='{"n": "1"}', c=['1', '"2"'], d='{"k": 1}'))
attempt(lambda: Model(a='null', b='null', c=['null'], d='[]'))
attempt(lambda: Model(b='{}', c=[1], d={'k': 1}))
attempt(Needed)
print(Model.schema(), Needed.schema(), Model.__fields__)
