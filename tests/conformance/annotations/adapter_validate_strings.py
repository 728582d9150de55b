# validate_strings through dataclasses, TypedDicts and unions.
import re
from datetime import date
from typing import Annotated, Optional

from annotated_types import Le
from pydantic import TypeAdapter
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass
class Query:
    page: int
    since: Optional[date] = None
    exact: bool = False


class Outer(TypedDict):
    query: Query
    limit: Annotated[float, Le(10)]


for strict in (False, True):
    attempt(
        TypeAdapter(Outer).validate_strings,
        {"query": {"page": "2", "since": "2020-01-01", "exact": "true"}, "limit": "1.5"},
        strict=strict,
    )
    attempt(
        TypeAdapter(Outer).validate_strings,
        {"query": {"page": 2, "since": "2020-01-01T00:00:00"}, "limit": "11"},
        strict=strict,
    )
attempt(TypeAdapter(int | date).validate_strings, "2020-01-01")
