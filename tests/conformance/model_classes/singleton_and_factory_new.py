# __new__ that returns a shared instance or a subclass.
from typing import Any, ClassVar

from pydantic import BaseModel


class Single(BaseModel):
    n: int = 0
    _one: ClassVar[Any] = None

    def __new__(cls, **data):
        if cls._one is None:
            cls._one = super().__new__(cls)
        return cls._one


class Shape(BaseModel):
    sides: int

    def __new__(cls, **data):
        return super().__new__(Square if data.get('sides') == 4 else cls)


class Square(Shape):
    size: int = 1


first = Single(n=1)
print(first is Single(n=2), first, Single.model_validate({'n': 3}) is first, first.model_copy() is first)
print(repr(Shape(sides=4)), repr(Shape.model_validate({'sides': 4})))
