# Exclude if and computed exclusion.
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


class M(BaseModel):
    a: int = Field(0, exclude_if=lambda v: v == 0)

    @computed_field(alias='Twice', repr=False)
    def twice(self) -> int:
        return self.a * 2


print(
    M().model_dump(by_alias=True),
    M(a=2).model_dump_json(exclude_computed_fields=True),
    repr(M()),
    M.model_json_schema(mode='serialization'),
)
