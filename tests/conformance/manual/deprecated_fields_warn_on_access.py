# Deprecated fields warn on access.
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


import warnings
from typing_extensions import deprecated


class M(BaseModel):
    a: Annotated[int, deprecated('use b')] = 1
    b: int = Field(2, deprecated=True)


with warnings.catch_warnings(record=True) as w:
    warnings.simplefilter('always')
    m = M()
    m.a
    m.b
    m.model_dump()
print([(x.category.__name__, str(x.message)) for x in w], M.model_json_schema())
