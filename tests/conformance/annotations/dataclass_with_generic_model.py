# Generic models inside generic dataclasses, and the other way round.
import re
from datetime import date

from pydantic import BaseModel
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Wrapper[T](BaseModel):
    value: T


@dataclass
class Pair[K, V]:
    key: K
    wrapped: Wrapper[V]


class Table[V](BaseModel):
    rows: list[Pair[str, V]]


table = Table[int](rows=[{"key": "k", "wrapped": {"value": "1"}}])
print(
    table,
    table.model_dump(),
    Table[int].model_json_schema(),
    Pair.__pydantic_fields__,
    Pair("k", {"value": "1"}),
)
attempt(Table[date], rows=[{"key": 1, "wrapped": {"value": "x"}}])
