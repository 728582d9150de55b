# The experimental pipeline API.
from datetime import datetime
from typing import Annotated

from pydantic import BaseModel, TypeAdapter
from pydantic.experimental.pipeline import transform, validate_as


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Form(BaseModel):
    name: Annotated[str, validate_as(str).str_strip().str_lower().len(2, 5).str_starts_with('a')]
    age: Annotated[int, validate_as(int).gt(0).multiple_of(2) | validate_as(str).str_strip().validate_as(int).not_in([7])]
    size: Annotated[float, transform(abs).le(3).not_eq(1)]
    when: Annotated[datetime, validate_as(...).datetime_tz_naive().transform(lambda d: d.date())]


print(Form(name=' AB ', age=' 3', size='-2', when='2030-01-02T03:04'))
attempt(lambda: Form(name='b', age='7', size=-4, when='2030-01-02T03:04Z'))
attempt(lambda: Form(name='bb', age=2, size=1, when=0))
print(TypeAdapter(Annotated[int, validate_as(int).ge(1) & validate_as(float, strict=True)]).json_schema())
