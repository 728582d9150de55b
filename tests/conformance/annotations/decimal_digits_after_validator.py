# Digit limits that are checked by a function.
import re
from decimal import Decimal
from typing import Annotated

from pydantic import BeforeValidator, Field, TypeAdapter, ValidationError


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


for limits in [
    {"max_digits": 1},
    {"max_digits": 3},
    {"decimal_places": 0},
    {"max_digits": 3, "decimal_places": 2},
    {"max_digits": 2, "decimal_places": 2},
]:
    adapter = TypeAdapter(Annotated[Decimal, BeforeValidator(str), Field(**limits)])
    outcomes = []
    for text in ["0", "0.00", "0E+5", "100", "1E+3", "0.001", "0.10", "12.50", "-9.99", "1.000"]:
        try:
            outcomes.append(str(adapter.validate_python(text)))
        except ValidationError as error:
            outcomes.append(error.errors()[0]["type"])
    print(outcomes)
attempt(TypeAdapter(Annotated[float, Field(max_digits=2)]).validate_python, 1.5)
