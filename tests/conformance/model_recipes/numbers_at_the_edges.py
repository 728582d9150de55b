# Huge, tiny and non-finite numbers.
from decimal import Decimal

from pydantic import BaseModel, FiniteFloat


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Numbers(BaseModel):
    a: int = 0
    b: float = 0
    c: FiniteFloat = 0
    d: Decimal = 0


for values in ({'a': '1_000', 'b': '1e400', 'd': '1E+3'}, {'a': 10**30, 'b': 1e-7, 'c': 10**20}, {'a': 1e20}, {'a': True, 'b': b'1', 'd': 0.1},
               {'a': '1.0', 'c': 'nan', 'd': 'Infinity'}):
    attempt(lambda: Numbers(**values).model_dump_json(exclude_unset=True))
