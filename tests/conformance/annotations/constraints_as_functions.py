# Constraints on schemas that lack the key are checked by a function.
import re
from datetime import date
from decimal import Decimal
from typing import Annotated, Any

from annotated_types import Ge, Gt, Lt, MaxLen, MinLen
from pydantic import AfterValidator, AllowInfNan, Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


same = AfterValidator(lambda value: value)
for tp, bad in [
    (Annotated[int, same, Gt(1)], 1),
    (Annotated[float, same, Field(le=1.5, multiple_of=0.5)], 0.7),
    (Annotated[date, same, Lt(date(2020, 1, 1))], "2021-01-01"),
    (Annotated[str, same, MinLen(2)], "a"),
    (Annotated[list[int], same, MaxLen(1)], [1, 2]),
    (Annotated[float, same, AllowInfNan(False)], "inf"),
    (Annotated[Decimal, same, Field(max_digits=3)], "12.34"),
    (Annotated[Decimal, same, Field(max_digits=4, decimal_places=2)], "123.4"),
    (Annotated[Decimal, same, Field(decimal_places=1)], "1.250"),
    (Annotated[str, Gt(1)], "a"),
    (Annotated[int, MinLen(1)], 4),
    (Annotated[Any, Ge(3)], 2),
    (Annotated[int | str, Lt(3)], 5),
]:
    adapter = TypeAdapter(tp)
    attempt(adapter.validate_python, bad)
    print(adapter.json_schema())
