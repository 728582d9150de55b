# A metaclass derived from Pydantic's can change annotations and add attributes.
from typing import Optional

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Optionalize(type(BaseModel)):
    def __new__(mcs, name, bases, namespace, loose=False, **keywords):
        if loose:
            for field, annotation in namespace['__annotations__'].items():
                namespace['__annotations__'][field] = Optional[annotation]
                namespace.setdefault(field, None)
        return super().__new__(mcs, name, bases, namespace, **keywords)

    def __getattr__(cls, name):
        if name in cls.__dict__.get('__pydantic_fields__', {}):
            return f'column {name}'
        return super().__getattr__(name)

    def __call__(cls, *args, **keywords):
        return super().__call__(**dict(zip(cls.model_fields, args)), **keywords)


class Form(BaseModel, metaclass=Optionalize, loose=True, frozen=True):
    age: int
    name: str


print(Form(), Form('3'), Form.age, type(Form).__mro__[1:3], Form.model_config)
attempt(lambda: Form.other)
