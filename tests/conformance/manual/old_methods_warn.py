# Old methods warn.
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


class M(BaseModel):
    x: int = 1


with warnings.catch_warnings(record=True) as w:
    warnings.simplefilter('always')
    print(
        M.parse_raw('{"x": 2}').copy(update={'x': 3}).json(),
        M.schema_json(),
        list(M.__fields__),
        M().model_fields.keys(),
    )
for x in w:
    print(x.category.__name__, x.message)
