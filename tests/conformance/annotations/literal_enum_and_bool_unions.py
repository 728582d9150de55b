# Literals beside enums and booleans in unions, as keys and in JSON.
import json
import re
from enum import IntEnum
from typing import Literal, Optional

from pydantic import TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Size(IntEnum):
    S = 1


for tp, values in [
    (Literal[0] | bool, [0, False, "0"]),
    (Size | Literal[1], [1, Size.S]),
    (Literal[Size.S] | int, [1]),
    (dict[Literal["a", 1], int], [{"a": 1, 1: 2}, {"b": 1}]),
    (Literal["a"] | list[Literal["a"]], [["b"]]),
    (Optional[Literal["", 0]], ["", None, False]),
]:
    adapter = TypeAdapter(tp)
    for value in values:
        attempt(adapter.validate_python, value)
        attempt(adapter.validate_json, json.dumps(value))
    print(adapter.json_schema())
