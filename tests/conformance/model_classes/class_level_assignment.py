# Setting and deleting attributes of a model class.
from typing import ClassVar

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Kit(BaseModel):
    a: int = 1
    limit: ClassVar[int] = 2
    unset: ClassVar[str]


Kit.limit = 3
Kit.helper = lambda self: self.a + 1
Kit.a = 9
print(Kit().helper(), Kit().limit, Kit().a, Kit.a, sorted(Kit.__class_vars__))
attempt(lambda: Kit.unset)
attempt(lambda: Kit().unset)
attempt(lambda: setattr(Kit(), 'unset', 'x'))


class Over(Kit):
    a: ClassVar[int] = 4


print(Over.model_fields, Over().a)
