# Include and exclude with all.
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


class H(BaseModel):
    a: int = 1
    b: int = 2


class M(BaseModel):
    hs: list[H] = [H(), H(), H()]
    d: dict[str, H] = {'k': H()}


print(
    M().model_dump(exclude={'hs': {'__all__': {'a'}, -1: True}, 'd': {'k': {'b'}}}),
    M().model_dump_json(include={'hs': {0: {'b'}}}),
)
