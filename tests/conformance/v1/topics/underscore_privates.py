# underscore_attrs_are_private with inheritance.
from typing import ClassVar
from pydantic import BaseModel, PrivateAttr


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Base(BaseModel):
    _count: int = 0
    _items = []
    _unset: str
    _shared: ClassVar[int] = 5
    __dunder__ = PrivateAttr('d')

    class Config:
        underscore_attrs_are_private = True
        allow_mutation = False

    def _helper(self):
        return self._count


class Child(Base):
    _count = 7
    x: int = 1


a, b = Child(_count=3), Child()
a._items.append(1)
a._count += 1
print(
    a._helper(),
    b._helper(),
    b._items,
    Base()._count,
    a._shared,
    a.__dunder__,
    a == b,
    a.dict(),
    list(Child.__private_attributes__),
    type(Base._count).__name__,
)
attempt(lambda: a._unset)
attempt(lambda: setattr(a, 'x', 2))
attempt(lambda: setattr(a, '_other', 2))
