# Private attributes with descriptors and inheritance.
from functools import cached_property
from typing import ClassVar
from pydantic import BaseModel, PrivateAttr
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class D:
    def __set_name__(self, o, n): self.n = n
    def __get__(self, i, o): return self.n
class A(BaseModel):
    _a = PrivateAttr(D())
    _b: int
    _c: ClassVar[int] = 1
    __d__ = 2
    @cached_property
    def e(self): return []
class B(A):
    _b = 5
    def model_post_init(self, ctx, /): print('post', self._b)
a = A()
for f in lambda: a._a, lambda: a._b, lambda: setattr(a, '_c', 1), lambda: delattr(a, '_z'), lambda: A._b, lambda: (a.e, a.__dict__, a == A()), lambda: B.model_construct().__pydantic_private__.keys(), lambda: setattr(a, 'q', 1):
    show(f)
