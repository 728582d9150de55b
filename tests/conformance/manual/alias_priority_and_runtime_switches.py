# Alias priority and runtime switches.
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


class M(BaseModel, alias_generator=str.upper):
    a: int = Field(alias='x', alias_priority=1)
    b: int = Field(validation_alias=AliasChoices('y', AliasPath('z', -1)))


print(
    M(A=1, z=[1, 2]).model_dump(by_alias=True),
    M.model_validate({'a': 1, 'b': 2}, by_name=True, by_alias=False),
)
show(lambda: M.model_validate({}, by_alias=False, by_name=False))
show(lambda: M())
