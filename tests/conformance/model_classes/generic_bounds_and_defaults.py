# Unparametrized type variables with bounds, constraints and defaults.
from typing import Generic, TypeVar

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Animal(BaseModel):
    name: str


class Dog(Animal):
    tricks: int = 0


B, C, D = TypeVar('B', bound=Animal), TypeVar('C', int, bytes), TypeVar('D', default=Animal)


class Pen(BaseModel, Generic[B, C, D]):
    b: B
    c: C
    d: D


dog = Dog(name='x')
print(Pen(b=dog, c='1', d=dog).model_dump(), Pen[Animal, int](b=dog, c=1, d=dog).model_dump())
attempt(lambda: Pen(b=1, c=None, d=1))
print(Pen.model_json_schema()['properties'], Pen[Dog, int].__name__)
