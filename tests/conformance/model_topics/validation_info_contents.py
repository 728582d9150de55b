# What ValidationInfo holds in each place.
from typing import Annotated

from pydantic import AfterValidator, BaseModel, BeforeValidator, model_validator


def show(value, info):
    print(info.field_name, info.data, info.mode, info.context, info.config)
    return value


class Inner(BaseModel, title='In'):
    n: Annotated[int, AfterValidator(show)]
    check = model_validator(mode='before')(show)


class Outer(BaseModel, populate_by_name=True, str_max_length=5, frozen=True):
    a: int = 1
    inner: Inner
    items: list[Annotated[str, BeforeValidator(show)]]
    check = model_validator(mode='after')(show)


Outer.model_validate_json('{"inner": {"n": 1}, "items": ["x"]}', context='c')
Inner.model_validate_strings({'n': '1'})
