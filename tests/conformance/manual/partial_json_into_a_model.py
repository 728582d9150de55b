# Partial json into a model.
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


from pydantic_core import from_json


class D(BaseModel):
    name: str
    friends: list[str] = []


print(
    D.model_validate(from_json('{"name": "a", "friends": ["b", "c', allow_partial=True)),
    from_json('["a", "b', allow_partial='trailing-strings'),
)
show(lambda: from_json('[1,'))
print(
    TypeAdapter(list[Annotated[str, Field(min_length=3)]]).validate_json(
        '["abc", "d"', experimental_allow_partial=True
    )
)
