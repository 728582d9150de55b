# Dataclass with initvar and kw only.
import json
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import *
from uuid import UUID

from pydantic import *


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


import dataclasses, pydantic.dataclasses as pd


@pd.dataclass(kw_only=True, slots=True)
class P:
    a: int
    base: dataclasses.InitVar[int] = 0
    l: list[int] = dataclasses.field(default_factory=list, metadata={'title': 'L'})

    def __post_init__(self, base):
        self.a += base


print(
    P(a='1', base='2'),
    TypeAdapter(P).json_schema(),
    pd.is_pydantic_dataclass(P),
    RootModel[P](P(a=1)).model_dump_json(),
)
show(lambda: P(1))
