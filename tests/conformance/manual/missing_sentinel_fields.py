# Missing sentinel fields.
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


from pydantic.experimental.missing_sentinel import MISSING


class M(BaseModel):
    t: int | None | MISSING = MISSING


print(M().model_dump(), M(t=None).model_dump_json(), M().t is MISSING, M.model_json_schema())
show(lambda: M(t='a'))
