# Network types together.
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
    p: PostgresDsn
    r: RedisDsn = 'redis://h'
    i: IPvAnyNetwork
    e: NameEmail


m = M(p='postgres://u:p@a:1,b/db', r='rediss://x', i='10.0.0.0/8', e='A B <a@Example.com>')
print(repr(m), m.p.hosts(), m.model_dump_json())
