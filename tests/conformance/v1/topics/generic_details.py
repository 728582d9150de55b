# Generic models with constraints, bounds, recursion and pickling.
import pickle
from typing import Annotated, Generic, List, Optional, Tuple, TypeVar, Union
from pydantic import BaseModel, Field, Json, conint
from pydantic.generics import GenericModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T, K = TypeVar('T'), TypeVar('K')


class Page(GenericModel, Generic[T]):
    items: List[T] = Field(default_factory=list, alias='rows')
    first: Optional[T] = None
    either: Union[T, List[T], None]
    plain = 5


class Tree(GenericModel, Generic[T]):
    value: T
    kids: List['Tree[T]'] = []


class Pair(GenericModel, Generic[T, K]):
    both: Tuple[T, K]


class Half(Pair[int, K], Generic[K]):
    extra: K


class Done(Half[float]):
    pass


class Row(BaseModel):
    id: int


print(Page[Row](rows=[{'id': '1'}]), Page[Row].__name__, Page[Union[int, str]].__name__, Page[conint(gt=0)].__name__)
attempt(lambda: Page[conint(gt=0)](rows=[0], either=[1, 'x']))
attempt(lambda: Tree[int](value='1', kids=[{'value': '2'}]))
print(
    Done(both=('1', '2'), extra='3'),
    [c.__name__ for c in Done.__mro__],
    pickle.loads(pickle.dumps(Page[int](rows=[1]))),
)
print(Page[Page[int]].schema(), Page[int].__fields__)
attempt(lambda: Done[int])
