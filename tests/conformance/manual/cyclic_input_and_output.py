# Cyclic input and output.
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


class N(BaseModel):
    c: list['N'] = []


d = {'c': []}
d['c'].append(d)
show(lambda: N.model_validate(d))
n = N()
n.c.append(n)
show(lambda: n.model_dump_json())
