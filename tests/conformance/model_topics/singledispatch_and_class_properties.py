# Less common members of a model's body.
from contextlib import contextmanager
from functools import singledispatchmethod

from pydantic import BaseModel, create_model


class classproperty(property):
    def __get__(self, instance, owner):
        return self.fget(owner)


class Tool(BaseModel):
    n: int = 2

    @classproperty
    def label(cls):
        return cls.__name__.lower()

    @singledispatchmethod
    def use(self, thing):
        return 'anything'

    @use.register
    def _(self, thing: int):
        return thing * self.n

    @contextmanager
    def borrowed(self):
        yield self.n

    def __call__(self):
        return self.n

    def __len__(self):
        return 0


with Tool().borrowed() as n:
    print(Tool.label, Tool().use(3), Tool().use('x'), n, Tool()(), bool(Tool()))


print(create_model('Outer', tool=(Tool, Tool()))().model_dump(exclude_defaults=True))
