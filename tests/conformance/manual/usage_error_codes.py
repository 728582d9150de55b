# Usage error codes.
import json
import re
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


def a():
    class M(BaseModel):
        x = 1


def b():
    class M(BaseModel):
        x: int

        @field_validator('y')
        def v(cls, v):
            return v


def c():
    class M(BaseModel):
        model_config = {}

        class Config:
            pass


def d():
    TypeAdapter(create_model('Z'), config={'strict': True})


def e():
    Field(regex='a')


def f():
    BaseModel()


for g in (a, b, c, d, e, f):
    try:
        g()
    except PydanticUserError as x:
        print(x.code, re.sub(r':\d+', '', x.message))
