# Callable and Hashable fields only check the ability.
import re
import typing
from collections.abc import Hashable
from typing import Callable

from pydantic import BaseModel, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Hook(BaseModel):
    run: Callable[[int], int] = abs
    key: Hashable = 1
    bare: typing.Callable = len


attempt(Hook, run=1, key=[], bare=int)
attempt(Hook.model_validate_json, '{"key": [1]}')
print(Hook.model_validate_json('{"key": "a"}').key)
attempt(Hook.model_json_schema)
attempt(Hook().model_dump_json)
print(TypeAdapter(Hashable).json_schema(), TypeAdapter(Hashable).dump_json((1, 2)))
