# Equality and hashing of models.
from unittest.mock import ANY
from typing import Generic, TypeVar, Any
from pydantic import BaseModel, RootModel
from collections.abc import Hashable, Iterable
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
T = TypeVar('T')
class G(BaseModel, Generic[T], frozen=True):
    a: T
class H(BaseModel):
    a: int
    def __hash__(self): return self.a
class K(H): pass
print(G[int](a=1) == G[Any](a=1), G(a=1) == ANY, G(a=1) != {'a': 1}, hash(K(a=3)), hash(G(a=1)) == hash(1), isinstance(RootModel(1), Hashable), isinstance(K(a=1), Iterable))
show(lambda: hash(G(a=[])))
show(lambda: delattr(G(a=1), 'a'))
show(lambda: BaseModel.register(int) and isinstance(1, BaseModel))
