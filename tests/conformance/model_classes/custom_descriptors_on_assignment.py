# Data descriptors other than properties are not called on assignment.
from typing import ClassVar

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Store:
    def __get__(self, instance, owner):
        return 'stored'

    def __set__(self, instance, value):
        print('set', value)


class Closed(BaseModel, ignored_types=(Store,)):
    slot = Store()


class Open(Closed, extra='allow'):
    pass


class Var(BaseModel):
    slot: ClassVar[Store] = Store()


for model in (Closed, Open, Var):
    attempt(lambda: setattr(model(), 'slot', 1))
    attempt(lambda: delattr(model(), 'slot'))
