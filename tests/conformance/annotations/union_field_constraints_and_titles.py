# Constraints on a whole union, and on members that are named types.
import re
from decimal import Decimal
from typing import Annotated, Literal

from annotated_types import MaxLen, MinLen
from pydantic import BaseModel, Field


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Item(BaseModel):
    n: int

    def __len__(self):
        return self.n


class M(BaseModel):
    size: int | float = Field(0, ge=0, multiple_of=0.5)
    sized: Annotated[Item, MaxLen(1)] = None
    other: Item = None
    word: Annotated[Literal["a", "bb"], MinLen(2)] = "bb"
    finite: Annotated[float | Decimal, Field(allow_inf_nan=False)] = 0


attempt(M, size=0.2, sized={"n": 2}, other={"n": 2}, word="a", finite="inf")
print(M(size=1.5, sized={"n": 1}).model_dump(), M.model_json_schema())
