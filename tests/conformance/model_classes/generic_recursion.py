# Generic models that contain themselves and each other.
from typing import Generic, Optional, TypeVar

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class Tree(BaseModel, Generic[T]):
    value: T
    children: 'list[Tree[T]]' = []


class Left(BaseModel, Generic[T]):
    right: 'Right[T] | None' = None


class Right(BaseModel, Generic[T]):
    item: T
    left: Optional[Left[T]] = None


print(repr(Tree[int](value='1', children=[{'value': '2'}])))
print(repr(Left[int](right={'item': '1', 'left': {'right': {'item': 2.0}}})))
attempt(lambda: Right[str](item='a', left={'right': {'item': 1}}))
print(Tree[int].model_json_schema())
