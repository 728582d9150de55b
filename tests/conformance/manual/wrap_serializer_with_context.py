# Wrap serializer with context.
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
    at: datetime

    @field_serializer('at', mode='wrap', when_used='json')
    def s(self, v, nxt, info):
        return f'{nxt(v)}|{info.context}|{info.mode}|{info.field_name}'


m = M(at=0)
print(m.model_dump(), m.model_dump_json(context={'k': 1}))
