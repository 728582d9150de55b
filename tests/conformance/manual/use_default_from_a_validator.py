# Use default from a validator.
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


from pydantic_core import PydanticUseDefault


def d(v):
    if v is None:
        raise PydanticUseDefault()
    return v


class M(BaseModel):
    n: Annotated[str, BeforeValidator(d, json_schema_input_type=str | None)] = 'x'


print(M(n=None), M.model_json_schema())
show(lambda: TypeAdapter(Annotated[str, BeforeValidator(d)]).validate_python(None))
