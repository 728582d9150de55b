# Numeric types with constraints, from strings and in JSON Schema.
import re
from datetime import time, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Annotated

from annotated_types import Ge, Gt, Le, Lt
from pydantic import Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


for tp, values in [
    (Annotated[Fraction, Gt(0), Le(Fraction(1, 2))], ["1/3", 0.75, "x", 0, "1/0"]),
    (complex, ["1+2j", 3, "j?", True]),
    (Annotated[Decimal, Field(multiple_of=Decimal("0.25"), allow_inf_nan=True, ge=0)], ["0.75", "0.3", "-1"]),
    (Annotated[timedelta, Field(ge=timedelta(0), multiple_of=timedelta(minutes=1))], [60, 61, -60]),
    (Annotated[time, Lt(time(12))], ["13:00"]),
    (Annotated[int, Ge(10**30)], [1]),
]:
    adapter = TypeAdapter(tp)
    for value in values:
        attempt(lambda: adapter.dump_json(adapter.validate_python(value)))
    attempt(adapter.json_schema)
