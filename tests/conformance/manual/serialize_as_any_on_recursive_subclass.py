# Serialize as any on recursive subclass.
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


class U(BaseModel):
    name: str
    friends: list['U'] = []


class L(U):
    pw: SecretStr


u = U(name='a', friends=[L(name='b', pw='p')])
print(u.model_dump(), u.model_dump(serialize_as_any=True), u.model_dump_json(serialize_as_any=True))
