# Parametrized models get a module-level name, so that they can be pickled.
import pickle
from typing import Generic, List, TypeVar

from pydantic import BaseModel, create_model


T = TypeVar('T')


class Box(BaseModel, Generic[T]):
    __slots__ = ()
    x: T


class Outer(BaseModel, Generic[T]):
    box: Box[T]


def inside():
    return Box[bytes](x=b'')


Box[int], Box[List[int]], Box[list[int]], Outer[float]
first = create_model('Item')
Box[first], Box[create_model('Item')]
print([name for name in globals() if '[' in name], Box[int].__slots__)
try:
    pickle.dumps(inside())
except pickle.PicklingError as error:
    print(error)
