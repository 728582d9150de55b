# Smart unions of models choose by fields set.
from typing import Annotated, Union

from pydantic import BaseModel, Field, Tag


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class A(BaseModel):
    x: int = 0


class B(BaseModel):
    x: int = 0
    y: int = 0


class C(A):
    pass


class Pick(BaseModel):
    smart: A | B | dict
    ordered: Union[A, B] = Field(None, union_mode='left_to_right')
    named: Annotated[list[int], Tag('ints')] | Annotated[A, Tag('a')] = []


for value in ({}, {'x': 1, 'y': 1}, {'x': '1'}, C(), {'x': 'no'}):
    attempt(lambda: Pick(smart=value, ordered=value))


attempt(lambda: Pick(smart={}, named='x'))
