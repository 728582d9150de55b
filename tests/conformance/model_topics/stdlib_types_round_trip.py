# The standard library's types through JSON and back.
import copy
import pickle
import re
from collections import Counter, deque
from collections.abc import Sequence
from datetime import time, timedelta
from decimal import Decimal
from enum import IntEnum
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel


from ipaddress import IPv4Network, IPv6Address
from zoneinfo import ZoneInfo


class Level(IntEnum):
    LOW = 1


class Point(NamedTuple):
    x: int
    y: float = 0


class Everything(BaseModel):
    a: timedelta
    b: Fraction
    c: complex
    d: IPv4Network
    e: IPv6Address
    f: ZoneInfo
    g: re.Pattern
    h: Point
    i: deque[Level]
    j: Counter[str]
    k: frozenset[bytes]
    m: Path
    n: time
    o: Sequence[Decimal]


item = Everything(a='P1DT2S', b='1/3', c='1+2j', d='10.0.0.0/8', e='::1', f='UTC', g='a+', h=['1'], i=['1'], j={'a': '2'},
                  k=['x'], m='a/b', n='01:02+01:00', o=('1.50',))


print(repr(item), item.model_dump_json(), sep='\n')
print(Everything.model_validate_json(item.model_dump_json()).model_dump() == item.model_dump(), copy.deepcopy(item) == item)
print(pickle.loads(pickle.dumps(item)) == item)
