# How __eq__ and __hash__ in a body combine with frozen.
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class A(BaseModel, frozen=True):
    a: int = 1

    def __eq__(self, other):
        return True


class B(A):
    b: int = 2


class Thawed(B, frozen=False):
    c: int = 3


class C(BaseModel, frozen=True):
    __hash__ = None


class D(BaseModel):
    __hash__ = object.__hash__


class E(D, frozen=True):
    pass


for model in (A, B, C, E):
    attempt(lambda: hash(model()))


print(hash(Thawed()) == hash(B()), len({D(), D()}), A() != 1)
