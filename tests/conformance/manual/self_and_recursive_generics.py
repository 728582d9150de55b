# Self and recursive generic models.
from typing import Generic, Optional, Self, TypeVar, NamedTuple
from pydantic import BaseModel, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
T = TypeVar('T')
class N(BaseModel, Generic[T]):
    v: T
    nxt: Optional['N[T]'] = None
    me: Self | None = None
class P(NamedTuple, Generic[T]):
    x: T
    p: 'P[T] | None' = None
show(lambda: N[int](v=1, nxt={'v': 'x'}, me={'v': '2'}))
show(lambda: N[int].model_json_schema())
show(lambda: TypeAdapter(P[int]).validate_python(['1', ['2']]))
