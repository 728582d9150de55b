# Closed TypedDicts and extra items, against the extra option.
import contextlib
import re
import warnings
from typing import Never, NotRequired

from pydantic import ConfigDict, TypeAdapter
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


class Closed(TypedDict, closed=True):
    a: int


class Counts(TypedDict, extra_items=int):
    name: str


class More(Counts):
    other: NotRequired[int]


class Nothing(TypedDict, extra_items=Never):
    a: int


for tp, data in [
    (Closed, {"a": 1, "b": 2}),
    (Counts, {"name": "n", "x": "3"}),
    (More, {"name": "n", "x": "y"}),
    (Nothing, {"a": 1, "b": 1}),
]:
    attempt(TypeAdapter(tp).validate_python, data)
    print(TypeAdapter(tp).json_schema())
with shown_warnings():
    TypeAdapter(list[Closed], config=ConfigDict(extra="allow"))
    TypeAdapter(list[Counts], config=ConfigDict(extra="forbid"))
