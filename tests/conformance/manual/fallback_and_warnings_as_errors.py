# Fallback and warnings as errors.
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


class X:
    pass


class M(BaseModel):
    a: Any = None
    n: int = 0


print(M(a=X()).model_dump_json(fallback=lambda v: type(v).__name__))
show(lambda: M(a=X()).model_dump_json())
show(lambda: M.model_construct(n='x').model_dump(warnings='error'))
print(M(a='é').model_dump_json(ensure_ascii=True))
