# Generic models that are declared or used wrongly.
from typing import Generic, List, TypeVar
from pydantic import BaseModel, Field
from pydantic.generics import GenericModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class NoGeneric(GenericModel):
    v: T


class NoGenericModel(BaseModel, Generic[T]):
    v: T


class Limited(GenericModel, Generic[T]):
    v: List[T] = Field([], min_items=1)


class Fine(GenericModel, Generic[T]):
    v: T = Field(None, description='any', alias='V')
    w = 1


attempt(lambda: NoGeneric[int])
attempt(lambda: NoGenericModel[int](v='1'))
attempt(lambda: Limited[int])
attempt(lambda: Fine[int](V='1', w=2))
attempt(lambda: Fine[range])
print(Fine[T] is Fine, Fine[int].schema(), Fine[None](V=None))
