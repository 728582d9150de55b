# Discriminated unions inside each other, with a callable and a custom error.
import json
from typing import Annotated, Literal, Optional

from pydantic import BaseModel, Discriminator, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Black(BaseModel):
    kind: Literal['cat']
    colour: Literal['black']


class White(BaseModel):
    kind: Literal['cat']
    colour: Literal['white', 'cream']


class Dog(BaseModel):
    kind: Literal['dog']
    pups: list['Pet'] = []


Pet = Annotated[Annotated[Black | White, Field(discriminator='colour')] | Dog, Discriminator('kind')]


class Home(BaseModel):
    pet: Optional[Pet]


print(repr(Home(pet={'kind': 'dog', 'pups': [{'kind': 'cat', 'colour': 'cream'}]})))
attempt(lambda: Home(pet={'kind': 'dog', 'pups': [{'kind': 'cat', 'colour': 'red'}, {}]}))
print(json.dumps(Home.model_json_schema()))
