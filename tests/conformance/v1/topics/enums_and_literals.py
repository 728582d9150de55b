# Enums and literals, in validation and in schemas.
from enum import Enum, IntEnum
from typing import List, Literal, Optional
from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Fruit(str, Enum):
    """Something to eat."""

    pear = 'pear'
    fig = 'fig'


class Tool(IntEnum):
    saw = 1


class Model(BaseModel):
    a: Fruit = Fruit.pear
    b: Tool
    c: Literal['x', 'y'] = 'x'
    d: Literal[1, 'a', None] = 1
    e: List[Fruit] = []
    f: Optional[Fruit] = Field(None, description='maybe')
    g: Literal[Fruit.fig] = Fruit.fig


attempt(lambda: Model(a='fig', b='1', d=True, e=['pear'], g='fig'))
attempt(lambda: Model(a='x', b=2, c=[], d=2, e=[1], g='pear'))
attempt(lambda: Model(b='x', d=None))
print(Model(b=1).json(), Model.schema())
try:
    Model(b=5, c='z')
except ValueError as error:
    print(error.errors(), error.json(indent=None), repr(error))
