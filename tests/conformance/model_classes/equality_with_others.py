# Models compared with mock.ANY, subclasses and generics.
from typing import Any, Generic, TypeVar

from pydantic import BaseModel, RootModel


from unittest import mock
T = TypeVar('T')


class Box(BaseModel, Generic[T]):
    x: T


class Same(Box[int]):
    pass


class Outer(BaseModel, Generic[T]):
    box: Box[T]


print(Box(x=1) == mock.ANY, Box(x=1).__eq__(1), Box[int](x=1) == Box[float](x=1), Same(x=1) == Box[int](x=1))
print(Outer[int](box={'x': 1}) == Outer[Any](box=Box(x=1)), Box(x=[1]) in [Box(x=[1])], Box(x=1) != Box(x=True))


class Rooted(RootModel[int]):
    pass


class Plain(BaseModel):
    root: int


print(Rooted(1) == Plain(root=1), Plain(root=1) == Rooted(1), Rooted(1) == RootModel[int](1), Rooted(1) == 1)


class Allow(BaseModel, extra='allow'):
    pass


print(Allow() == Allow.model_validate({}, extra='ignore'), Allow(a=1, b=2) == Allow(b=2, a=1))
