# partial and partialmethod as validators and serializers.
from functools import partial, partialmethod

from pydantic import BaseModel, field_serializer, field_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


def allow(cls, value, allowed):
    assert value in allowed, f'{cls.__name__} refuses {value}'
    return value


def scale(self, value, factor):
    return value * factor


class Gate(BaseModel):
    a: int
    b: int = 1
    check = field_validator('a')(partialmethod(classmethod(allow), allowed=(1, 2)))
    plain = field_validator('b')(partialmethod(staticmethod(lambda value, add: value + add), add=1))
    show = field_serializer('a')(partialmethod(scale, factor=10))
    text = field_serializer('b')(partial(lambda value, prefix: f'{prefix}{value}', prefix='#'))


print(Gate(a=1, b=1).model_dump())
attempt(lambda: Gate(a=3))
