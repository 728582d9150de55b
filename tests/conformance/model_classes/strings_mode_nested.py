# model_validate_strings with nested models and unions.
from datetime import date

from pydantic import BaseModel, RootModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Inner(BaseModel):
    when: date


class Query(BaseModel):
    page: int = 1
    on: bool | None = None
    inner: Inner
    limits: dict[int, float] = {}


print(Query.model_validate_strings({'page': '2', 'on': 'no', 'inner': {'when': '2030-01-01'}, 'limits': {'1': '2'}}, strict=True))
attempt(lambda: Query.model_validate_strings({'inner': {'when': '2030-01-01T00:00'}, 'limits': ['1']}, strict=True))
attempt(lambda: Query.model_validate_strings('{}'))
attempt(lambda: RootModel[int].model_validate_strings('3'))
