# Assertions, type errors and chained causes in validators.
from pydantic import BaseModel, ValidationError, root_validator, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Model(BaseModel):
    a: int = 0
    b: str = ''
    c: list = []

    @validator('a')
    def even(cls, v):
        assert v % 2 == 0
        return v

    @validator('b')
    def number(cls, v):
        return float(v) + len(None) if v == '1' else float(v)

    @validator('c')
    def first(cls, v):
        return v[0]

    @root_validator
    def both(cls, values):
        if not values:
            raise TypeError('nothing', 'left')
        return values


for data in ({'a': 1}, {'b': 'x'}, {'b': '1'}, {'c': []}, {'a': 1, 'b': 'x', 'c': 1}):
    attempt(lambda: Model(**data))
try:
    Model(a=1, b='x')
except ValueError as error:
    print(
        type(error).__name__, error.json(indent=None), [type(w.exc).__name__ for w in error.raw_errors], error.__cause__
    )
