# Nested discriminators.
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


class A(BaseModel):
    t: Literal['c']
    c: Literal['x']


class B(BaseModel):
    t: Literal['c']
    c: Literal['y']
    n: int


class C(BaseModel):
    t: Literal['d', 'e']


t = TypeAdapter(Annotated[Union[Annotated[A | B, Field(discriminator='c')], C], Field(discriminator='t')])
for v in ({'t': 'c', 'c': 'y'}, {'t': 'c', 'c': 'z'}, {}, 3, {'t': 'e'}):
    show(lambda: t.validate_python(v))
print(t.json_schema())
