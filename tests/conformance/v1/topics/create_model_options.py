# create_model with config, bases, modules and keywords.
from typing import Generic, List, Optional, TypeVar
from pydantic import BaseConfig, BaseModel, Extra, Field, create_model
from pydantic.generics import GenericModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class Config:
    extra = Extra.forbid
    title = 'Titled'


class Mixin:
    def hello(self):
        return 'hello'


class Base(BaseModel):
    a: int = 1


A = create_model('A', __config__=Config, x=(int, Field(1, ge=0)), y=(Optional[str], None), z=[1])
B = create_model('B', __base__=(Base, Mixin), __module__='shop', b=(List['B'], []))
C = create_model('C', __cls_kwargs__={'frozen': True}, c=(None, 2.0))
G = create_model('G', __base__=(GenericModel, Generic[T]), g=(T, ...))
print(A(), A.schema(), B(b=[{}]), B, B().hello(), C(c='1'), G[int](g='1'), sep='\n')
attempt(lambda: A(w=1))
attempt(lambda: setattr(C(), 'c', 1))
attempt(lambda: create_model('D', __base__=Base, __config__=Config))
attempt(lambda: create_model('E', e=...).__fields__)
