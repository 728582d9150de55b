# Models with plain mixins.
import copy
from pydantic import BaseModel
class Mixin:
    x: int = 1
    def __init_subclass__(cls, **kw): print('mixed', cls.__name__)
class M(Mixin, BaseModel):
    a: int = 0
m = M()
print(m, copy.copy(m) == m, M.__mro__, BaseModel.__slots__)
class G(BaseModel, extra='allow'):
    def __getattr__(self, n):
        try:
            return super().__getattr__(n)
        except AttributeError:
            if n.startswith('__'): raise
            return 'fallback'
    @property
    def broken(self): raise AttributeError('inner')
print(G(a=1).a, G().b, G().broken)
