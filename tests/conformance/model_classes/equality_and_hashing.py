# When two models are equal, and when they can be hashed.
from collections.abc import Hashable
from functools import cached_property

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class P(BaseModel, frozen=True):
    x: int
    y: int = 0

    @cached_property
    def total(self):
        return self.x + self.y


class Q(P):
    pass


class Own(P):
    def __hash__(self):
        return 7


class OwnChild(Own):
    pass


class Open(BaseModel, extra='allow'):
    x: float


a, b = P(x=1), P(x=1, y=0)
print(a.total, a == b, hash(a) == hash(b) == hash((1, 0)), a == Q(x=1), a == {'x': 1}, hash(OwnChild(x=1)))
print(Open(x=1, k=1) == Open(x=1, k=2), Open(x=1) != Open(x=1))
attempt(lambda: hash(Open(x=1)))
print(isinstance(a, Hashable), isinstance(Open(x=1), Hashable), P.model_construct() == P.model_construct())
