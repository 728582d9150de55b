# Pipeline rules on types whose schema has no key for them.
import re
from datetime import date, datetime, timedelta
from typing import Annotated, Any

from annotated_types import Len, MultipleOf, Predicate
from pydantic import TypeAdapter
from pydantic.experimental.pipeline import validate_as


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


for pipeline, values in [
    (validate_as(Any).gt(1).le(3), [1, 4, 2]),
    (validate_as(Any).len(1), [[], "a"]),
    (validate_as(timedelta).multiple_of(timedelta(seconds=2)), [4]),
    (validate_as(str).transform(str.title).str_pattern("^A"), ["ab", "ba"]),
    (validate_as(datetime).transform(lambda d: d).datetime_tz_aware(), ["2020-01-01T00:00"]),
    (validate_as(date).lt(date(2020, 1, 1)), ["2021-01-01"]),
    (validate_as(dict[str, int]).constrain(Len(0, 1)), [{"a": 1, "b": 2}]),
    (validate_as(float).constrain(MultipleOf(0.5)).constrain(Predicate(float.is_integer)), [1.5]),
    (validate_as(str).constrain(re.compile("x")), ["y"]),
]:
    for value in values:
        attempt(TypeAdapter(Annotated[Any, pipeline]).validate_python, value)
