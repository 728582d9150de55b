# validate_arguments on methods, with models and return values.
from datetime import date
from typing import List, Optional
from pydantic import BaseModel, ValidationError, constr, validate_arguments


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Item(BaseModel):
    n: int


class Shop:
    @validate_arguments
    def __init__(self, name: constr(min_length=2), opened: date = '2020-01-01'):
        self.name, self.opened = name, opened

    @classmethod
    @validate_arguments
    def order(cls, items: List[Item], note: Optional[str] = None) -> int:
        return cls.__name__, items, note

    @staticmethod
    @validate_arguments
    def spread(args: int, kwargs: int = 0, untyped=None):
        return args, kwargs, untyped


print(
    vars(Shop('ab')), vars(Shop(name='ab', opened=0)), Shop.order([{'n': '1'}], note=5), Shop.spread('1', untyped='2')
)
for action in (lambda: Shop('a'), lambda: Shop.order([{}], 1, 2, x=3), lambda: Shop.spread(1, 2, 3, 4, z=1)):
    attempt(action)
attempt(lambda: validate_arguments(lambda json: json))
attempt(lambda: validate_arguments(lambda v__args: 1))
print(Shop.spread.model.schema())
