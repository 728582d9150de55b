# Descriptors and properties that share a name with a field.
import warnings
from collections.abc import Callable

from pydantic import BaseModel, Field


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Upper:
    def __get__(self, instance, owner):
        return 'default' if instance is None else instance.__dict__['name'].upper()


class A(BaseModel):
    name: str = Upper()


print(A(), A(name='x').name)


class Base(BaseModel):
    @property
    def size(self):
        return 1


class B(Base):
    size: int = 2


print(B(), B().size)


class C(BaseModel):
    hook: Callable = lambda: 1
    other: Callable = Field(default=len)


print(C().hook(), C().other('ab'))
