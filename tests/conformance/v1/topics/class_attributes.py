# What becomes a field, and what stays on the class.
from enum import Enum
from functools import cached_property
from typing import Callable, ClassVar, Type
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Model(BaseModel):
    inferred = 1.5
    listed = [1]
    annotated: int = 1
    kind: Type[Exception] = ValueError
    other: type = int
    action: Callable = lambda: 1
    _hidden: int = 2
    shared: ClassVar = []
    Alias = int

    class Nested(BaseModel):
        n: int = 0

    nested = Nested()

    def method(self):
        return 1

    @property
    def double(self):
        return self.annotated * 2

    @double.setter
    def double(self, value):
        self.annotated = value // 2


m = Model(inferred='2', listed=(1,), kind=KeyError)
print(
    list(Model.__fields__),
    m.dict(exclude={'action'}),
    m.action(),
    m._hidden,
    m.double,
    Model.other,
    hasattr(Model, 'annotated'),
)
attempt(lambda: setattr(m, 'double', 4))
attempt(lambda: setattr(m, 'shared', 4))
attempt(lambda: Model(kind=int, nested=1))
attempt(lambda: Model.annotated)
print(
    Model.__doc__,
    BaseModel.__doc__ == '',
    type(Model),
    Model.__mro__,
    BaseModel().dict(),
    BaseModel.__fields__,
    BaseModel.schema(),
)
