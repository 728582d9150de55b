# Rarer standard types in one model.
import re
from collections import Counter, OrderedDict, defaultdict
from decimal import Decimal
from fractions import Fraction
from ipaddress import IPv6Interface
from pathlib import PurePosixPath
from typing import NamedTuple
from zoneinfo import ZoneInfo
from pydantic import BaseModel, Field
class P(NamedTuple):
    x: int
    y: int = 0
class M(BaseModel):
    a: re.Pattern
    b: Counter[str]
    c: OrderedDict[str, int]
    d: defaultdict[str, list[int]]
    f: Fraction
    g: IPv6Interface
    h: PurePosixPath
    i: P
    j: ZoneInfo
    k: complex
    l: Decimal = Field(max_digits=4, decimal_places=2)
m = M(a='a+', b={'a': '1'}, c={'a': 1}, d={}, f='1/3', g='::1/64', h='a/b', i={'x': '1'}, j='Europe/Paris', k='1+2j', l='1.50')
print(m, m.model_dump(), m.model_dump_json(), M.model_json_schema(), M.model_json_schema(mode='serialization'), sep='\n')
