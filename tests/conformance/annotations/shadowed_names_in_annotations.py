# A field or class attribute with the name of its type.
from __future__ import annotations

import re
from datetime import date, time
from typing import NamedTuple, Optional

from pydantic import BaseModel, TypeAdapter
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def define():
    class Event(BaseModel):
        date: date
        time: time = None
        list: list[int] = []

    return Event(date="2020-01-01")


attempt(define)


def define_dataclass():
    @dataclass
    class Day:
        date: date
        int: Optional[str] = None

    return Day("2020-01-01")


attempt(define_dataclass)


class Doc(TypedDict):
    date: date


class Row(NamedTuple):
    date: date


attempt(TypeAdapter(Doc).validate_python, {"date": "2020-01-01"})
attempt(lambda: TypeAdapter(Row).validate_python(["2020-01-01"]))
