# Reworded errors.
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
    u: HttpUrl
    n: conint(ge=1, multiple_of=3)


try:
    M(u='ftp://a', n=4)
except ValidationError as e:
    print(e.errors(include_url=False), e.json(indent=1, include_input=False), e.error_count(), e.title)
