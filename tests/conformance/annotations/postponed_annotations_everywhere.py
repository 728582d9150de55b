# Postponed annotations in every kind of class and in functions.
from __future__ import annotations

import dataclasses
import re
from dataclasses import InitVar
from datetime import date
from typing import Annotated, ClassVar, Literal, NamedTuple, Required

from pydantic import Field, validate_call
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Doc(TypedDict, total=False):
    id: Required[Annotated[int, Field(gt=0)]]


class Row(NamedTuple):
    doc: Doc
    when: date | None = None


@dataclasses.dataclass
class Plain:
    rows: list[Row]
    seed: InitVar[int] = 0
    limit: ClassVar[int] = 3

    def __post_init__(self, seed):
        print("seed", repr(seed))


@validate_call(validate_return=True)
def load(plain: Plain, *rest: Literal[1]) -> tuple[Row, ...]:
    return plain.rows


print(load({"rows": [[{"id": "1"}]], "seed": "2"}, 1))
attempt(load, {"rows": [{"doc": {}}]}, 2)
