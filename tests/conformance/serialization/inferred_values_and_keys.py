# What `Any` makes of each standard type, as a value and as a dict key.
import re
import warnings
from collections import Counter, OrderedDict, defaultdict, deque, namedtuple
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal
from enum import Enum, IntEnum
from fractions import Fraction
from ipaddress import ip_address, ip_interface, ip_network
from pathlib import Path, PurePosixPath
from typing import Any
from uuid import UUID

from pydantic import AnyUrl, BaseModel, SecretStr, TypeAdapter
from pydantic_core import MultiHostUrl, Url


def attempt(dump):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            print("  ", repr(dump()))
        except Exception as e:
            print("  ", type(e).__name__, e)
    for warning in caught:
        print("  ", warning.category.__name__, warning.message)


def show(serializer, value, **options):
    attempt(lambda: serializer.to_python(value, **options))
    attempt(lambda: serializer.to_python(value, mode="json", **options))
    attempt(lambda: serializer.to_json(value, **options))


class Level(IntEnum):
    LOW = 1


class Season(Enum):
    SPRING = date(2020, 3, 20)


class Seal(BaseModel, frozen=True):
    mark: int = 1


@dataclass(frozen=True)
class Stamp:
    ink: str = "red"


class Unknown:
    def __repr__(self):
        return "Unknown()"


Point = namedtuple("Point", "x y")
hashable = [
    None, True, 1, 2**70, Level.LOW, 1.5, 1e20, 1e-7, float("inf"), "a", b"a", b"\xff",
    Decimal("1.0"), Fraction(1, 3), 1 + 2j, Season.SPRING, (1, (2, "a")), Point(1, 2), frozenset({1}),
    range(2), datetime(2020, 1, 1, 1, 1, 1, 1000, tzinfo=timezone(timedelta(seconds=3661))),
    datetime(2020, 1, 1, tzinfo=timezone(-timedelta(hours=3, minutes=30))), date(1, 1, 1),
    time(1, 2, tzinfo=UTC), timedelta(days=-1, seconds=5, microseconds=100),
    timedelta(days=400, hours=1), timedelta(), UUID(int=1), Path("/a"), PurePosixPath("/a"),
    re.compile("a+"), ip_address("1.2.3.4"), ip_network("1.2.3.0/24"), ip_interface("::1/64"),
    Url("http://a.b"), MultiHostUrl("pg://a,b/c"), AnyUrl("http://a.b"), SecretStr("a"), Seal(), Stamp(), Stamp,
    Unknown(), int, ...,
]
unhashable = [
    bytearray(b"a"), {1}, deque([1], 3), OrderedDict(a=1), Counter("aab"), defaultdict(int, a=1), {1: 2}.keys(),
]
anything = TypeAdapter(Any).serializer
for value in hashable + unhashable:
    print(repr(value))
    show(anything, value)
for key in hashable:
    print("key", repr(key))
    show(anything, {key: 0})
