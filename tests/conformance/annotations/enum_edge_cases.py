# Flags, _missing_, tuple values and enums as keys.
import re
from collections import namedtuple
from datetime import date
from enum import Enum, Flag, StrEnum, auto

from pydantic import TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Perm(Flag):
    R = 1
    W = 2


class Word(StrEnum):
    HI = auto()

    @classmethod
    def _missing_(cls, value):
        return cls.HI if str(value).lower() == "hi" else None


class Spot(namedtuple("Spot", "x y"), Enum):
    HOME = 0, 0


class Day(date, Enum):
    FIRST = 2020, 1, 1


for tp, values in [
    (Perm, [3, 4]),
    (Word, ["HI", "bye", b"hi"]),
    (Spot, [(0, 0), [0, 0]]),
    (Day, [date(2020, 1, 1)]),
    (dict[Word, Perm], [{"hi": 1}]),
]:
    adapter = TypeAdapter(tp)
    for value in values:
        attempt(lambda: (result := adapter.validate_python(value), adapter.dump_json(result)))
    attempt(adapter.json_schema)
