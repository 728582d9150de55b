# NamedTuple and TypedDict as field types.
from collections import namedtuple
from typing import List, NamedTuple, NotRequired, TypedDict
from pydantic import BaseModel, create_model_from_typeddict


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Point(NamedTuple):
    x: int
    y: int = 0


class Name(TypedDict, total=False):
    first: str


class Person(TypedDict):
    name: Name
    age: int
    nick: NotRequired[str]


class Model(BaseModel):
    p: Point = None
    q: namedtuple('Pair', 'a b') = None
    people: List[Person] = []

    class Config:
        extra = 'forbid'


m = Model(p=['1', 2], q=(1, 2), people=[{'name': {}, 'age': '3'}])
print(m, m.dict(), m.json())
attempt(lambda: Model(p=(1,), q=(1, 2, 3), people=[{'name': {'first': []}, 'other': 1}, 5]))
attempt(lambda: Model(p={'x': 1}))
print(Model.schema(), create_model_from_typeddict(Person).__fields__)
