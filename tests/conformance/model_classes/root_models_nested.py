# Root models as fields, keys and union members.
from typing import Annotated, Literal

from pydantic import BaseModel, Field, RootModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Name(RootModel[str], frozen=True):
    pass


class Cat(BaseModel):
    kind: Literal['cat']


class Dog(BaseModel):
    kind: Literal['dog']


class Pet(RootModel):
    root: Annotated[Cat | Dog, Field(discriminator='kind')]


class Home(BaseModel):
    pets: dict[Name, Pet]
    owner: Name = Name('me')


home = Home(pets={'a': {'kind': 'cat'}})
print(repr(home), home.model_dump_json(), home.model_dump(exclude_defaults=True, mode='json'), dict(home.owner))
attempt(lambda: Home(pets={1: {'kind': 'x'}}))
print(Pet(kind='dog'), Pet.model_validate(Pet(kind='dog')))
