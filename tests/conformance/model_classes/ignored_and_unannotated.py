# Class attributes that need no annotation, and those that do.
from datetime import date
from functools import partialmethod
from typing import ClassVar

from pydantic import BaseModel, Field, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Tool:
    def __repr__(self):
        return 'Tool()'


class Fine(BaseModel, ignored_types=(Tool,)):
    tool = Tool()
    type Alias = int
    method = partialmethod(lambda self, n: n, 4)
    count: ClassVar = 0

    class Inner:
        pass


class Child(Fine):
    count = 5


print(Fine().tool, Fine().method(), Child.count, Fine.model_fields)
for members in ({'tool': Tool()}, {'kind': int}, {'a': Field(1)}, {'none': None}):
    attempt(lambda: create_model('M', __namespace__=members))


attempt(lambda: create_model('M', __base__=create_model('P', a=int), __namespace__={'a': 1}))
attempt(lambda: create_model('M', date=(date, date)))
