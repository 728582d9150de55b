# Enums and literals with defaults, assignment and dumps.
from enum import Enum
from typing import Literal, Optional

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Size(Enum):
    S = 1
    L = 2

    @classmethod
    def _missing_(cls, value):
        return cls.__members__.get(value)


class Shirt(BaseModel, use_enum_values=True, validate_assignment=True):
    size: Size = Size.S
    checked: Optional[Size] = Field(Size.L, validate_default=True)
    only: Literal[Size.S, None, 'x'] = None
    by_size: dict[Size, int] = {}


shirt = Shirt(only=Size.S, by_size={'L': 1})
print(shirt, shirt.model_dump_json())
shirt.size = 'L'
print(shirt.size, Shirt.model_json_schema())
attempt(lambda: Shirt(size=3, only=1))
