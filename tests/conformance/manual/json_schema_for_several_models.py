# Json schema for several models.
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


from pydantic.json_schema import models_json_schema


class A(BaseModel):
    d: Decimal = Decimal('1.5')


class B(BaseModel):
    a: A | None = None


print(
    json.dumps(
        models_json_schema(
            [(B, 'validation'), (B, 'serialization')], title='All', ref_template='#/c/{model}'
        )[1]
    )
)
