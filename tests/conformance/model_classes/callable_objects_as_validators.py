# Builtins, classes and callable objects as validators.
from decimal import Decimal
from functools import wraps
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, field_validator


class Clamp:
    def __init__(self, top):
        self.top = top

    def __call__(self, value, info):
        return min(value, self.top)


def logged(function):
    @wraps(function)
    def wrapper(*args, **keywords):
        print('calling', function.__name__, len(args))
        return function(*args, **keywords)
    return wrapper


class Odd(BaseModel):
    a: int
    b: str
    c: Annotated[Any, AfterValidator(str), BeforeValidator(abs), AfterValidator(str.title), AfterValidator(Decimal)]
    d: int
    clamp = field_validator('a')(Clamp(5))

    @field_validator('d')
    @classmethod
    @logged
    def wrapped(cls, value, info):
        return info.field_name


print(Odd(a=9, b=' x ', c=-1, d=1))
