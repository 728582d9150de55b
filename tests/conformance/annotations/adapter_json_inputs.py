# What validate_json takes, and how it reports bad JSON.
import re
from datetime import date
from typing import Any

from pydantic import TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


adapter = TypeAdapter(dict[int, tuple[date, bytes]])
for data in ['{"1": ["2020-01-01", "b"]}', bytearray(b"{}"), b"{", 3, None, '{"a": [1]}', "{} x", "NaN"]:
    attempt(adapter.validate_json, data)
attempt(TypeAdapter(float).validate_json, "Infinity")
attempt(TypeAdapter(list[int]).validate_strings, ["1"])
attempt(TypeAdapter(bool).validate_strings, "yes", strict=True)
attempt(adapter.dump_json, {1: (date(2020, 1, 1), b"\xff")})
attempt(TypeAdapter(int).dump_python, "a", warnings="error")
print(
    TypeAdapter(Any).dump_python(range(2), mode="json", fallback=str),
    TypeAdapter(str).dump_json("é", ensure_ascii=True),
)
