# Locations with unusual keys, aliases and deep nesting.
from typing import Dict, List, Tuple
from pydantic import BaseModel, Field, ValidationError, parse_obj_as, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Leaf(BaseModel):
    n: int = Field(alias='N.n')


class Tree(BaseModel):
    leaves: Dict[Tuple[int, int], List[Leaf]] = {}
    floats: Dict[float, int] = {}
    raw: dict = {}

    @validator('raw')
    def inner(cls, v):
        return Leaf(**v)


try:
    Tree(leaves={(1, 2): [{}, {'N.n': 'x'}], (1,): []}, floats={1.5: 'x', True: 'y', -1: 'z'}, raw={})
except ValidationError as error:
    print(error, [e['loc'] for e in error.errors()], error.json(indent=None), sep='\n')
attempt(lambda: parse_obj_as(Dict[str, int], {'a': 'x'}, type_name='Table'))
attempt(lambda: parse_obj_as(int, 'x', type_name=lambda kind: f'A {kind.__name__}'))
