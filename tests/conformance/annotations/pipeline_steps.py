# The experimental pipeline constrains, transforms and combines.
import re
from datetime import UTC, datetime
from typing import Annotated

from pydantic import TypeAdapter
from pydantic.experimental.pipeline import transform, validate_as, validate_as_deferred


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


cases = [
    (int, validate_as(int).gt(0).multiple_of(2), ["2", 0, 3]),
    (str, validate_as(str).str_strip().str_lower().len(2, 3).str_pattern("^a"), [" AB ", "a", "bb"]),
    (str, validate_as(...).str_title().str_contains("A").not_in(["Ab"]), ["ac", "b", "ab"]),
    (int, validate_as(str).transform(len).le(2).not_eq(0), ["ab", "abc", ""]),
    (
        int,
        validate_as(int, strict=True) | validate_as(str).transform(float).validate_as(int),
        [1, "2.0", None],
    ),
    (
        datetime,
        validate_as(datetime).datetime_tz_naive().datetime_with_tz(UTC),
        ["2020-01-01T00:00", "2020-01-01T00:00Z"],
    ),
    (int, transform(abs) & validate_as_deferred(lambda: float).in_({1.0}), ["-1", 2]),
]
for tp, pipeline, inputs in cases:
    adapter = TypeAdapter(Annotated[tp, pipeline])
    for item in inputs:
        attempt(adapter.validate_python, item)
