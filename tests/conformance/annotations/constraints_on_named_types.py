# Constraining a model, enum or alias leaves its other uses alone.
import re
from enum import IntEnum
from typing import Annotated

from annotated_types import Gt
from pydantic import BaseModel, Field, Strict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Level(IntEnum):
    A = 1
    B = 2


class Inner(BaseModel):
    n: int


type Count = int
type Maybe = int | None


class M(BaseModel):
    strict_level: Level = Field(strict=True)
    level: Level
    high: Annotated[Level, Gt(1)]
    strict_inner: Annotated[Inner, Strict()]
    inner: Inner
    positive: Annotated[Count, Gt(0)]
    again: Annotated[Count, Gt(0)]
    count: Count
    maybe: Annotated[Maybe, Gt(0)]


attempt(
    M,
    strict_level=1,
    level=1,
    high=1,
    strict_inner={"n": "1"},
    inner={"n": "1"},
    positive=0,
    again=0,
    count=0,
    maybe=0,
)
print(M.model_json_schema())
