# Annotated types predicates.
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


import annotated_types as at

for m, t, v in (
    (at.Predicate(str.islower), str, 'A'),
    (at.Len(1, 2), dict, {}),
    (at.Interval(gt=1, le=2), float, 1),
    (at.MultipleOf(2), int, 3),
    (at.MinLen(2), Any, 1),
):
    show(lambda: TypeAdapter(Annotated[t, m]).validate_python(v))
