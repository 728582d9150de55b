# Subclasses and look-alikes of the declared type, in each output mode.
import warnings
from collections import Counter, OrderedDict, deque
from datetime import date, datetime
from decimal import Decimal
from enum import Enum, IntEnum
from fractions import Fraction
from typing import Literal, NamedTuple, TypedDict
from uuid import UUID

from pydantic import Json, TypeAdapter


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


class Count(int): ...
class Ratio(float): ...
class Word(str): ...
class Blob(bytes): ...
class Row(list): ...
class Pair(tuple): ...
class Table(dict): ...
class Bag(set): ...
class Moment(datetime): ...
class Price(Decimal): ...


class Level(IntEnum):
    LOW = 1


class Suit(str, Enum):
    CLUB = "club"


class Step(NamedTuple):
    size: int
    name: str = "x"


class Note(TypedDict):
    pitch: int


cases = [
    (bool, [1]),
    (int, [True, Count(1), Level.LOW, 1.0, 10**30]),
    (float, [1, True, Ratio(1), Count(1), float("nan"), Decimal(1), "1"]),
    (str, [Word("a"), Suit.CLUB]),
    (bytes, [Blob(b"a"), bytearray(b"a"), b"ok\xff", b"\xe2\x82"]),
    (Decimal, [Price(1), 1]),
    (Fraction, [Fraction(1, 2), 1]),
    (complex, [1 + 2j, 2j, complex(1, 0), 0j, complex(1.5, float("-inf")), complex(float("nan"), 1e20), 1]),
    (date, [datetime(2020, 1, 1)]),
    (datetime, [Moment(2020, 1, 1), date(2020, 1, 1)]),
    (UUID, ["a"]),
    (Literal[1, "a"], [1, True, 2, "b", Suit.CLUB]),
    (Level, [Level.LOW, 1]),
    (list[int], [Row([1]), (1,)]),
    (deque[int], [deque([1], maxlen=3), [1]]),
    (tuple[int, int], [Pair((1, 2)), (1,), (1, 2, 3), [1, 2], Step(1)]),
    (tuple[int, ...], [(), (1, "a")]),
    (set[int], [Bag({1}), frozenset({1})]),
    (frozenset[int], [{1}]),
    (dict[int, int], [Table({1: 2}), {"a": 1}, OrderedDict({1: 2})]),
    (OrderedDict[int, int], [OrderedDict({1: 2}), {1: 2}]),
    (Counter[int], [Counter({1: 2}), {1: 2}]),
    (Step, [Step(1), (1, "a"), (1,), (1, "a", 2), [1, "a"]]),
    (Note, [{}, {"pitch": 1, "other": 2}, {1: 2}, Table(pitch="a")]),
    (Json[int], [1, "1"]),
]
for annotation, values in cases:
    for value in values:
        print(repr(value))
        show(TypeAdapter(annotation).serializer, value)
