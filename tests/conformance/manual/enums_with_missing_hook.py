# Enums with missing hook.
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


from enum import Enum, IntFlag


class C(str, Enum):
    """Colours."""

    R = 'r'

    @classmethod
    def _missing_(cls, v):
        return cls.R if v == 'R' else None


class F(IntFlag):
    A = 1
    B = 2


class M(BaseModel):
    c: dict[C, F]
    l: Literal[C.R] = C.R


print(M(c={'R': 3}), M(c={'r': 1}).model_dump_json(), M.model_json_schema())
show(lambda: M(c={'x': 1}, l='q'))
