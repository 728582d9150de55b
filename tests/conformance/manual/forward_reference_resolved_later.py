# Forward reference resolved later.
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


class F(BaseModel):
    b: 'Later'


show(lambda: F.model_json_schema())


class Later(BaseModel):
    f: Optional[F] = None


print(F.model_rebuild(), F(b={'f': {'b': {}}}), F.model_rebuild())
