# Csv rows through validate strings.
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


import csv, io


class R(BaseModel):
    n: int
    d: date
    ok: bool


for row in csv.DictReader(io.StringIO('n,d,ok\n1,2030-01-01,true\nx,2030-01-01T00:00,2\n')):
    show(lambda: R.model_validate_strings(row, strict=True))
