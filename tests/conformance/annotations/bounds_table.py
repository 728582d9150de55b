# Gt on each ordered type, as a key and as a function.
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Annotated

from annotated_types import Gt
from pydantic import AfterValidator, TypeAdapter, ValidationError


for tp, bound, value in [
    (int, 1, 1),
    (float, 1, 0.5),
    (Decimal, Decimal("1.5"), 1),
    (Decimal, 2, 1),
    (date, date(2020, 1, 2), "2020-01-01"),
    (datetime, datetime(2020, 1, 1), "2019-01-01T00:00"),
    (time, time(3), "02:00"),
    (timedelta, timedelta(days=1), 5),
    (Fraction, Fraction(1, 2), "1/3"),
    (str, "b", "a"),
    (tuple[int, int], (1, 2), (1, 1)),
]:
    for after in ([], [AfterValidator(lambda v: v)]):
        adapter = TypeAdapter(Annotated[tp, *after, Gt(bound)])
        try:
            adapter.validate_python(value)
        except ValidationError as error:
            print(error.errors(include_url=False), adapter.json_schema())
