# Models mixed with other bases.
from collections.abc import Mapping
from typing import Protocol

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Bag(BaseModel, Mapping):
    a: int = 1

    def __getitem__(self, key):
        return getattr(self, key)

    def __iter__(self):
        return iter(type(self).model_fields)

    def __len__(self):
        return 1


print(dict(Bag()), {**Bag()}, Bag.model_validate(Bag(a=2)), Bag().model_dump(), Bag() == Bag())


class Named(Protocol):
    name: str


attempt(lambda: type('M', (BaseModel, Named), {}))


class Meta(type(BaseModel), type(Protocol)):
    pass


class Person(BaseModel, Named, metaclass=Meta):
    age: int


print(Person(name='n', age=1))
