# Pipeline steps.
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


from pydantic.experimental.pipeline import validate_as


class M(BaseModel):
    n: Annotated[str, validate_as(str).str_strip().str_lower().predicate(lambda s: s != 'x')]
    a: Annotated[int, validate_as(int).gt(0).transform(lambda v: v * 2)]


print(M(n=' A ', a='2'))
show(lambda: M(n='a', a=0))
