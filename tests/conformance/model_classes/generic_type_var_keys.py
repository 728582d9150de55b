# Equal but different arguments of a generic model.
from collections.abc import Callable
from enum import Enum
from typing import Annotated, Generic, List, Literal, Optional, TypeVar

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class Box(BaseModel, Generic[T]):
    x: T


print(Box[Literal[1]] is Box[Literal[True]], Box[List[int]] is Box[list[int]], Box[Optional[int]] is Box[int | None])
print(Box[None] is Box[type(None)], Box[None].model_fields, Box[(int,)] is Box[int], Box[Annotated[int, []]](x='1'))
print(Box[Annotated[int, Field(gt=1, alias='y')]].model_fields, Box[Annotated[int, Field(gt=1)]].__name__)
print(Box[int | str](x='1'), Box[float | int](x='1'), Box[int | float](x='1'), Box[Box[Box[T]]][int].__name__)
attempt(lambda: Box[()])
attempt(lambda: Box[5])
attempt(lambda: Box[Callable[[T], None]][int].model_fields)
attempt(lambda: Box[Literal[Enum('E', 'a').a]].__name__)
