# Sequences and iterables.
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


from collections import deque, Counter, OrderedDict


class M(BaseModel):
    s: Sequence[int]
    i: Iterable[int]
    q: deque[int]
    c: Counter[str]
    o: OrderedDict[int, str]


m = M(s=('1',), i=iter(['1', 'x']), q={'2'}, c={'a': '1'}, o={'1': 'a'})
print(m.s, m.q, m.c, m.o, next(m.i))
show(lambda: next(m.i))
show(lambda: M(s='ab', i=1, q=1, c=[], o=[]))
