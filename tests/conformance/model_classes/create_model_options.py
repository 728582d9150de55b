# Every keyword of create_model.
from typing import Generic, TypeVar

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr, create_model, field_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Base(BaseModel):
    def __init_subclass__(cls, colour=None):
        print('colour', colour)


def shout(cls, value):
    return value.upper()


Made = create_model('Made', __base__=Base, __doc__='Doc.', __module__='far.away', __qualname__='Outer.Made',
                    __config__=ConfigDict(frozen=True), __cls_kwargs__={'colour': 'red', 'extra': 'allow'},
                    __validators__={'shout': field_validator('a')(shout)},
                    __namespace__={'double': lambda self: self.a * 2}, a=str, _hidden=(int, PrivateAttr(3)))


made = Made(a='x', b=1)
print(Made, Made.__doc__, Made.model_config, made, made.double(), made._hidden)
attempt(lambda: create_model('Bad', a=(int, 1, 2)))
attempt(lambda: create_model('Bad', a=int, __namespace__={'a': 1}))
attempt(lambda: create_model('Bad', __namespace__={'__doc__': 1}))
attempt(lambda: create_model('Bad', _a=(int, Field())))
T = TypeVar('T')
Boxed = create_model('Boxed', __base__=(BaseModel, Generic[T]), item=T)
print(Boxed[int](item='1'), Boxed.__module__)
