# Extras with an annotation, in subclasses and generics.
from typing import Generic, TypeVar

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class Counts(BaseModel, Generic[T], extra='allow'):
    __pydantic_extra__: dict[str, T] = Field(init=False)
    name: str = ''


class Sub(Counts[int]):
    pass


sub = Sub(a='1')
sub.b = '2'
print(sub, sub.model_extra, sub.model_dump_json(), Sub.model_json_schema())
attempt(lambda: Sub(a='x'))
del sub.a
print(dict(sub))
