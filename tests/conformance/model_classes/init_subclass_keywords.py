# Class keywords split between config and __init_subclass__.
from typing import Generic, TypeVar

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Plugin(BaseModel):
    def __init_subclass__(cls, /, name=None, **rest):
        print(cls.__name__, name, rest, cls.model_config)
        super().__init_subclass__(**rest)


class A(Plugin, name='a', title='T', extra='allow'):
    pass


attempt(lambda: type(BaseModel)('B', (Plugin,), {'__module__': __name__}, orm_mode=True))
T = TypeVar('T')


class G(Plugin, Generic[T], name='g'):
    pass


G[int]
