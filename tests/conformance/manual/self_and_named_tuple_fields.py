# Self and named tuple fields.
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


class P(NamedTuple):
    x: int
    y: int = 0


class M(BaseModel):
    p: P
    next: Self | None = None


print(M(p=['1'], next={'p': {'x': 2}}).model_dump(), M.model_json_schema())
show(lambda: M(p=[1, 2, 3]))
