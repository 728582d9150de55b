# Left-to-right and smart unions of models and containers.
from typing import Dict, List, Literal, Union
from uuid import UUID
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Cat(BaseModel):
    name: str


class Dog(BaseModel):
    name: str
    good: bool = True


class Plain(BaseModel):
    pet: Union[Cat, Dog] = None
    key: Union[int, str, UUID] = None
    many: Union[List[str], List[int], Dict[str, int]] = None
    each: List[Union[str, float, Literal[True]]] = None


class Smart(Plain, smart_union=True):
    pet: Union[Cat, Dog] = None
    key: Union[int, str, UUID] = None
    many: Union[List[str], List[int], Dict[str, int]] = None
    each: List[Union[str, float, Literal[True]]] = None


for model in (Plain, Smart):
    attempt(lambda: model(pet=Dog(name='d'), key=UUID(int=5), many=[1], each=[1.5, 2, True]))
    attempt(lambda: model(pet={'name': 1, 'good': 0}, key='7', many={'a': '1'}))
    attempt(lambda: model(pet={}, key=[], many=3, each=[[]]))
