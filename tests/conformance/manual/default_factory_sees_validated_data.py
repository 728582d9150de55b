# Default factory sees validated data.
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


class U(BaseModel):
    email: str
    user: str = Field(default_factory=lambda d: d['email'].split('@')[0])


print(U(email='a@b'))
show(lambda: U(email=1))
print(U.model_fields['user'].get_default(call_default_factory=True, validated_data={'email': 'z@y'}))
