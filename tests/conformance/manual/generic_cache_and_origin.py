# Generic metadata, caching and pickling.
import pickle, gc
from typing import Generic, TypeVar, List, Optional
from pydantic import BaseModel
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
T = TypeVar('T'); S = TypeVar('S', int, str)
class G(BaseModel, Generic[T, S]):
    a: List[T]
    b: Optional[S] = None
print(G[int, str] is G[int, str], G[int, S].__pydantic_generic_metadata__, G[List[int], str].__qualname__, G[T, S] is G, G[int, int].__mro__)
print(pickle.loads(pickle.dumps(G[int, str](a=[1]))))
show(lambda: G[int])
show(lambda: G[int, int][int])
show(lambda: BaseModel[int])
gc.collect()
