# Which defaults are copied for each instance.
from collections import deque

from pydantic import BaseModel


class Token:
    pass


class Inner(BaseModel):
    n: list = []


class Defaults(BaseModel, arbitrary_types_allowed=True):
    a: list = [[1]]
    b: tuple = ([1],)
    c: Token = Token()
    d: Inner = Inner()
    e: frozenset = frozenset({1})
    f: deque = deque([1])
    g: type = int


one, two = Defaults(), Defaults()
print({name: getattr(one, name) is getattr(two, name) for name in Defaults.model_fields}, one.a[0] is two.a[0])
one, two = Defaults.model_construct(), Defaults.model_construct()
print({name: getattr(one, name) is getattr(two, name) for name in 'abcdfg'})
