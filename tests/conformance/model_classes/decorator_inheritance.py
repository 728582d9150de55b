# Overriding, mixing in and reusing validators.
from functools import partial

from pydantic import BaseModel, field_validator


def add(value, amount):
    return value + amount


class Mixin:
    @field_validator('*', mode='before')
    @classmethod
    def strip(cls, value):
        return value.strip() if isinstance(value, str) else value


class Parent(Mixin, BaseModel):
    a: int
    plus = field_validator('a')(partial(add, amount=10))

    @field_validator('a')
    @staticmethod
    def double(value):
        return value * 2

    @field_validator('b', check_fields=False)
    def upper(cls, value):
        return value.upper()


class Child(Parent):
    b: str

    @staticmethod
    def double(value):
        return value * 3


print(Parent(a=' 1 '), Child(a=1, b=' x '), Parent.double(4), Child.upper('q'))
for name, decorator in Child.__pydantic_decorators__.field_validators.items():
    print(name, decorator.cls_var_name, decorator.info)
