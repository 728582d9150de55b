# Unions chosen by a tag, nested and with aliases.
from typing import Annotated, List, Literal, Union
from pydantic import BaseModel, Field, create_model, schema_of


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Black(BaseModel):
    kind: Literal['cat']
    color: Literal['black']


class White(BaseModel):
    kind: Literal['cat']
    color: Literal['white']


class Dog(BaseModel):
    kind: Literal['dog', 'hound']
    barks: float


Cat = Annotated[Union[Black, White], Field(discriminator='color')]
Pet = Annotated[Union[Cat, Dog], Field(discriminator='kind')]


class Home(BaseModel):
    pet: Pet
    others: List[Pet] = []


for pet in (
    {'kind': 'cat', 'color': 'white'},
    {'kind': 'cat', 'color': 'red'},
    {'kind': 'dog'},
    {'kind': 'fish'},
    {},
    Dog(kind='hound', barks=1),
    3,
    {'kind': []},
):
    attempt(lambda: Home(pet=pet, others=[pet]))
print(Home.schema_json())
print(schema_of(Pet, title='Pet'))
attempt(lambda: create_model('M', p=(Dog, Field(discriminator='kind'))))
attempt(lambda: create_model('M', p=(Union[Dog, int], Field(discriminator='kind'))))
attempt(lambda: create_model('M', p=(Union[Dog, Black], Field(discriminator='color'))))
attempt(lambda: create_model('M', p=(Union[Dog, Black], Field(discriminator='barks'))))
