# Encoded and secret types.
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
    b: Base64Str
    s: Secret[date]
    z: ByteSize
    j: Json[list[int]]


m = M(b='aGk=', s='2030-01-01', z='1.5KiB', j='["1"]')
print(m, m.z.human_readable(), m.model_dump_json(round_trip=True), m.s.get_secret_value())
show(lambda: M(b='a', s=1.5, z='1x', j='['))
