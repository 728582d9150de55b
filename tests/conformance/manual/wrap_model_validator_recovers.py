# Wrap model validator recovers.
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


class M(BaseModel):
    x: int

    @model_validator(mode='wrap')
    @classmethod
    def w(cls, d, h, info):
        try:
            return h(d)
        except ValidationError as e:
            print(info.mode, e.title, info.config)
            return h({'x': 0})


print(M.model_validate_json('{"x": "a"}'), TypeAdapter(list[M]).validate_python([1]))
