# Subclasses of str, int, list and dict give their own schemas.
import re
from collections.abc import Sequence
from enum import Enum
from typing import Annotated, get_args

from annotated_types import MinLen
from pydantic import BaseModel
from pydantic_core import core_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Name(str):
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        return core_schema.no_info_after_validator_function(cls, handler(str))


class Stack[T](list[T]):
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        args = get_args(source)
        inner = handler.generate_schema(Sequence[args[0]] if args else Sequence)
        return core_schema.union_schema(
            [core_schema.is_instance_schema(cls), core_schema.no_info_after_validator_function(cls, inner)]
        )


class Level(int, Enum):
    LOW = 1

    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        return core_schema.no_info_before_validator_function(
            lambda v: cls[v] if v in cls.__members__ else v, handler(source)
        )


class M(BaseModel):
    name: Annotated[Name, MinLen(2)]
    stack: Stack[int]
    level: Level = Level.LOW
    other: Level = Level.LOW


m = M(name="ab", stack=("1",), level="LOW")
print(m, type(m.name).__name__, type(m.stack).__name__, m.model_dump_json())
attempt(M, name="a", stack=["x"], level="HIGH")
print(M.model_json_schema())
