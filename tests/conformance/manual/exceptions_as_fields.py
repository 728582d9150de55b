# Exceptions, modules and functions as values.
import math, types
from typing import Any, Callable
from pydantic import BaseModel
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class M(BaseModel, arbitrary_types_allowed=True):
    e: Exception = ValueError('x')
    m: types.ModuleType | None = None
    f: Callable = math.cos
    n: Any = types.SimpleNamespace(a=[1])
m = M()
print(m, m.n is M().n, m.f(0), m.model_copy(deep=True).e.args)
show(lambda: M(e=1, m=2))
show(lambda: m.model_dump_json())
show(lambda: m.model_dump_json(fallback=lambda v: type(v).__name__))
