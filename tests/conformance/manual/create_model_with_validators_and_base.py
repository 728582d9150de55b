# Create model with validators and base.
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


def shout(cls, v):
    return v.upper()


class Base(BaseModel):
    x: int = 1


M = create_model(
    'M',
    __base__=Base,
    __doc__='Doc.',
    __validators__={'s': field_validator('name')(shout)},
    name=(str, ...),
    n=Annotated[int, Field(gt=0)],
    _p=(int, PrivateAttr(3)),
)
m = M(name='a', n=1)
print(m, m._p, M.model_json_schema())
show(lambda: create_model('N', a=(1, 2, 3)))
