# Models go through pickle with extras, private attributes and generics.
import pickle
from typing import Generic, TypeVar

from pydantic import BaseModel, RootModel


T = TypeVar('T')


class Box(BaseModel, Generic[T], extra='allow'):
    item: T
    _seen: int = 0


class Ids(RootModel[list[int]]):
    _owner = 'me'


box = Box[int](item='1', more=2)
box._seen = 5
back = pickle.loads(pickle.dumps(box))
print(repr(back), back._seen, back == box, list(box.__getstate__()))
ids = pickle.loads(pickle.dumps(Ids([1])))
print(ids, ids._owner)
