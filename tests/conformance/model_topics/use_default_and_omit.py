# Validators that ask for the default or drop an item.
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, FailFast, Field, OnErrorOmit
from pydantic_core import PydanticUseDefault


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


def default_if_blank(value):
    if value == '':
        raise PydanticUseDefault()
    return value


class Form(BaseModel):
    a: Annotated[int, BeforeValidator(default_if_blank)] = 5
    b: Annotated[list, BeforeValidator(default_if_blank)] = Field(default_factory=list)
    c: list[OnErrorOmit[int]] = []
    d: Annotated[list[int], FailFast()] = []
    e: Annotated[str, BeforeValidator(default_if_blank)] = Field('e', validate_default=True)


form = Form(a='', b='', c=[1, 'x', '2'], e='')
print(form, sorted(form.model_fields_set))
attempt(lambda: Form(d=['x', 'y']))
