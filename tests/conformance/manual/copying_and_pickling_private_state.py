# Copying and pickling private state.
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


import copy, pickle


class M(BaseModel):
    l: list[int] = []
    _c: list = PrivateAttr(default_factory=list)


m = M(l=[1])
m._c.append(1)
for c in (copy.copy(m), copy.deepcopy(m), pickle.loads(pickle.dumps(m)), copy.replace(m, l=[1])):
    print(c == m, c.l is m.l, c._c is m._c, c.model_fields_set)
