# Structural pattern matching on models.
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


class P(BaseModel):
    kind: Literal['a', 'b']
    n: int


for p in (P(kind='a', n='1'), P(kind='b', n=2)):
    match p:
        case P(kind='a', n=n):
            print('a', n)
        case _:
            print(dict(p), list(p))
