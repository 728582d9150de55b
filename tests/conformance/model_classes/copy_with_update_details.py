# model_copy with updates that are not fields, and with uncopyable values.
from typing import Any

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Stuck:
    def __deepcopy__(self, memo):
        raise TypeError('stuck')


class Item(BaseModel, frozen=True):
    a: Any = None
    b: list = Field([], alias='B')


item = Item(a=Stuck())
attempt(lambda: item.model_copy(deep=True))
print(item.model_copy(update={'a': 1}, deep=True))
other = Item().model_copy(update={'B': 1, 'zz': 2})
print(other, other.__dict__, sorted(other.model_fields_set), other.zz, other.model_dump(), other == Item())
from types import MappingProxyType
print(Item().model_copy(update=MappingProxyType({'a': 3})), Item().model_copy(update=None))
attempt(lambda: Item().model_copy(update=Item()))
shared = [1]
twin = Item.model_construct(a=shared, b=shared).model_copy(deep=True)
print(twin.a is twin.b, twin.a is shared)
