# Context through a custom init.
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


from contextvars import ContextVar

ctx = ContextVar('ctx', default=None)


class M(BaseModel):
    n: int

    def __init__(self, /, **data):
        self.__pydantic_validator__.validate_python(data, self_instance=self, context=ctx.get())

    @field_validator('n')
    @classmethod
    def v(cls, v, info):
        return v * (info.context or {}).get('by', 1)


t = ctx.set({'by': 3})
print(M(n=2))
ctx.reset(t)
print(M(n=2))
