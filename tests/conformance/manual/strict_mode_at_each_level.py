# Strict mode at each level.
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
    u: UUID
    d: Annotated[date, Strict()]
    l: list[int] = Field([], strict=True)


data = {'u': '0' * 32, 'd': '2030-01-01', 'l': ['1']}
show(lambda: M(**data))
show(lambda: M.model_validate_json(json.dumps(data)))
show(lambda: M.model_validate(data, strict=True))
show(lambda: M.model_validate(data, strict=False))
