# Field constraints inside a generic model.
from typing import Generic, List, TypeVar
from pydantic import Field
from pydantic.generics import GenericModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class Page(GenericModel, Generic[T]):
    size: int = Field(1, gt=0)
    items: List[T] = Field([], max_items=1)


attempt(lambda: Page(size=0))
attempt(lambda: Page[int](size=0, items=['1', '2']))
attempt(lambda: Page[int](items=['1']))
