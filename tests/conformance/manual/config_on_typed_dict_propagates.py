# Config on typed dict propagates.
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


from typing_extensions import TypedDict, NotRequired, ReadOnly


class T(TypedDict):
    s: str
    n: NotRequired[Annotated[int, Field(alias='N')]]


class M(BaseModel, str_to_upper=True, extra='forbid'):
    t: T


print(M(t={'s': 'a', 'N': '1'}), M.model_json_schema())
show(lambda: M(t={'s': 'a', 'z': 1}))
