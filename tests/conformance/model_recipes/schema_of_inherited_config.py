# Titles, extras and frozen fields in JSON Schema.
from typing import Annotated, Literal

from annotated_types import Interval, Len, MultipleOf
from pydantic import BaseModel, Field


class Base(BaseModel, extra='forbid', json_schema_extra={'examples': [{}]}, str_max_length=9):
    id: int = Field(frozen=True, title='ID')


class Child(Base, title='Kid', extra='allow'):
    name: str = 'n'
    size: Annotated[float, Interval(gt=0, le=1), MultipleOf(0.25)] | None = None
    pair: tuple[int, str] = (1, 'a')
    keys: dict[Literal['a', 'b'], Annotated[set[int], Len(1, 2)]] = {}


print(Base.model_json_schema(), Child.model_json_schema(), sep='\n')
