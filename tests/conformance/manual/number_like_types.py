# Number like types.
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


from fractions import Fraction

for t, v in (
    (complex, '1+2j'),
    (Fraction, '3/6'),
    (condecimal(max_digits=3, decimal_places=1), '12.34'),
    (FiniteFloat, 'inf'),
    (int, Decimal('2.0')),
    (int, Fraction(1, 2)),
    (bool, Decimal(1)),
):
    a = TypeAdapter(t)
    show(lambda: a.dump_json(a.validate_python(v)))
    print(a.json_schema())
