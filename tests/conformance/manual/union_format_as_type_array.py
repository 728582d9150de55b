# Union format as type array.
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


print(
    TypeAdapter(int | str | None).json_schema(union_format='primitive_type_array'),
    TypeAdapter(Annotated[int, Field(gt=1)] | str).json_schema(union_format='primitive_type_array'),
)
