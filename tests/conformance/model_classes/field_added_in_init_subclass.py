# Annotations and defaults added by __init_subclass__.
from typing import Literal

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Tagged(BaseModel):
    def __init_subclass__(cls, tag, **keywords):
        super().__init_subclass__(**keywords)
        cls.__annotations__['tag'] = Literal[tag]
        cls.tag = tag


class One(Tagged, tag='one', extra='forbid'):
    a: int = 0


print(One(), One.model_fields['tag'])
attempt(lambda: One(tag='two'))
attempt(lambda: type('Two', (Tagged,), {}))
