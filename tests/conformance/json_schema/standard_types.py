# The JSON Schema of each standard type, bare and constrained.
import re
import warnings
from collections import Counter, OrderedDict, defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from enum import Enum, IntEnum, IntFlag
from fractions import Fraction
from ipaddress import IPv4Address, IPv6Interface, IPv6Network
from pathlib import Path
from typing import Annotated, Any, Literal, NamedTuple
from uuid import UUID
from zoneinfo import ZoneInfo

from pydantic import ConfigDict, Field, TypeAdapter


def show(annotation, config=None, **options):
    for mode in "validation", "serialization":
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            try:
                print(TypeAdapter(annotation, config=config).json_schema(mode=mode, **options))
            except Exception as e:
                print(type(e).__name__, e)
        for warning in caught:
            print(warning.category.__name__, warning.message)


class Knot(str, Enum):
    """Ways to tie a line.

    The second paragraph.
    """

    REEF = "reef"


class Force(IntEnum):
    CALM = 0
    GALE = 8


class Lights(IntFlag):
    PORT = 1
    STARBOARD = 2


class Mixed(Enum):
    A = 1
    B = "b"
    C = (1, 2)


class Fix(NamedTuple):
    north_south: float
    east: Annotated[float, Field(title="Easting", alias="E")] = 0.0


def limited(annotation, **limits):
    return Annotated[annotation, Field(**limits)]


for annotation in (
    Any, object, None, bool, int, float, complex, Decimal, Fraction, str, bytes, date, time, datetime, timedelta, UUID,
    Path, IPv4Address, IPv6Interface, IPv6Network, re.Pattern, ZoneInfo, Hashable, type[int], Callable[[], int],
    limited(int, gt=0, le=9, multiple_of=3), limited(float, ge=-1.5, lt=float("inf")), limited(Decimal, gt=1, multiple_of=Decimal("0.5")),
    limited(Fraction, lt=Fraction(1, 2)), limited(str, min_length=1, max_length=3, pattern="^a"), limited(str, pattern=re.compile("b+")),
    limited(bytes, min_length=1), limited(date, gt=date(2020, 1, 1)),
    Literal["a"], Literal[1, 2], Literal[1.5], Literal[True, False], Literal[None], Literal["a", 1], Literal[b"x"], Literal[Force.GALE],
    Knot, Force, Lights, Mixed, Knot | None, list[Knot],
    list, limited(list[int], min_length=1, max_length=2), set[str], frozenset, deque[int], Sequence[int], Iterable[int],
    limited(Sequence[int], max_length=2), tuple, tuple[()], tuple[int, str], tuple[int, ...], limited(tuple[int, ...], min_length=1), Fix,
    dict, dict[str, int], dict[int, Any], limited(dict[str, int], max_length=2), dict[limited(str, pattern="^k"), int],
    dict[limited(str, max_length=2), limited(int, title="Count")], dict[Knot, int], dict[Literal["a", "b"], int], dict[UUID, int],
    Mapping[str, int], OrderedDict[str, int], Counter[str], defaultdict[str, list[int]],
    int | str, int | None, int | str | None, int | limited(int, title="Other") | int, Callable | int, list[int] | list[str],
):
    show(annotation)

for config in (
    ConfigDict(ser_json_bytes="base64", str_min_length=1, str_max_length=5),
    ConfigDict(ser_json_timedelta="float"),
    ConfigDict(ser_json_temporal="milliseconds"),
    ConfigDict(json_schema_mode_override="serialization"),
):
    show(tuple[bytes, str, limited(str, max_length=2), date, timedelta, Decimal], config)
for annotation in int | str | None, limited(int, gt=0) | None, list[int] | None, Literal["a"] | int:
    show(annotation, union_format="primitive_type_array")
