# Temporal constraints.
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
    a: AwareDatetime
    t: time
    d: timedelta = Field(le=timedelta(days=1))
    p: PastDate


print(M(a='2030-01-01T00:00-02:30', t=3661.5, d='-P1W', p=0).model_dump_json())
show(lambda: M(a='2030-01-01', t='1:2', d='2d', p='2999-01-01'))
