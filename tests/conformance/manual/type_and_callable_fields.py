# Type and callable fields.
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


class A:
    pass


class B(A):
    pass


class M(BaseModel):
    t: type[A]
    h: Hashable = 1
    p: Pattern[str] = None
    i: ImportString = None


print(M(t=B, p='a+', i='math:cos'))
show(lambda: M(t=int, h=[], p='(', i='nope.x'))
