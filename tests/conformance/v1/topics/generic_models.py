# GenericModel: subscripts, nesting, inheritance and errors.
from typing import Dict, Generic, List, Optional, TypeVar
from pydantic import BaseModel, Field, validator
from pydantic.generics import GenericModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T, U = TypeVar('T'), TypeVar('U', bound=int)


class Box(GenericModel, Generic[T]):
    item: T
    spare: Optional[T]
    label: str = 'box'

    @validator('item')
    def seen(cls, v):
        print('checking', cls.__name__, repr(v))
        return v


class Shelf(GenericModel, Generic[T, U]):
    boxes: List[Box[T]]
    counts: Dict[str, U] = {}


class Gift(Box[T], Generic[T]):
    note: str = ''


class Named(GenericModel, Generic[T]):
    v: T

    @classmethod
    def __concrete_name__(cls, params):
        return f'{params[0].__name__.title()}Named'


print(Box[int](item='1'), Box(item='1'), Box[int], Box[int] is Box[int], Box[List[int]].__name__, Box[int].__fields__)
attempt(lambda: Shelf[int, float](boxes=[{'item': 'x'}], counts={'a': '1'}))
print(Shelf(boxes=[], counts={'a': '1'}), Shelf[str, U][int].__name__, Shelf[str, U].__parameters__)
print(
    issubclass(Gift[int], Box[int]), Gift[int](item=2.5), repr(Named[int](v=1)), Box[int].__concrete__, Box.__concrete__
)
print(Shelf[int, int].schema())
for action in (
    lambda: Box[int, int],
    lambda: Box[int][int],
    lambda: Shelf[int],
    lambda: GenericModel[T],
    lambda: Box[int](),
):
    attempt(action)
