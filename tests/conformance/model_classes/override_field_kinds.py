# Subclasses that change a field's default, type or kind.
import warnings
from typing import ClassVar

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Parent(BaseModel):
    a: int = Field(1, gt=0, alias='A')
    b: str = 'b'
    c: ClassVar[int] = 3

    @property
    def d(self):
        return 4


class Child(Parent):
    b: int
    a: int = -1
    c: int = 5


class Prop(Parent):
    @property
    def b(self):
        return 'prop'


print(Child.model_fields, Child(b=1), Child.__class_vars__)
attempt(lambda: setattr(Child(b=1), 'c', 1))
print(Prop.model_fields['b'].is_required(), type(Prop.model_fields['b'].default), Prop(b='x').b, Prop(b='x'))
