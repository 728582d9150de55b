# Arguments of model_validate that override config.
from types import SimpleNamespace

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Cell(BaseModel):
    n: int = Field(alias='N')


for options in ({'strict': True}, {'by_name': True}, {'by_alias': False, 'by_name': True}, {'extra': 'forbid'}, {'extra': 'allow'}):
    attempt(lambda: Cell.model_validate({'N': '1', 'n': 2}, **options))


attempt(lambda: Cell.model_validate(obj=SimpleNamespace(N=3), from_attributes=True))
attempt(lambda: Cell.model_validate_json(json_data=bytearray(b'{"N": "1"}'), strict=True))
attempt(lambda: Cell.model_validate_strings({'N': '1'}, strict=True))
attempt(lambda: Cell.model_validate_strings({'N': 1}))
attempt(lambda: Cell.model_validate_json('{}', from_attributes=True))
attempt(lambda: Cell.model_validate([]))
