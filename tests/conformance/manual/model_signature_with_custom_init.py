# Model signature with custom init.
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


import inspect


class A(BaseModel):
    id: int
    info: str = Field('x', alias='my-info')
    tags: list[str] = Field(default_factory=list)

    def __init__(self, id: int = 1, *, bar: str, **data) -> None:
        super().__init__(id=id, **data)


print(inspect.signature(A))
print(A(bar='q'))
