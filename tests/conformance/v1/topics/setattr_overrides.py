# Overriding `__setattr__`, `__init__`, `__getattr__` and `validate`.
from typing import List
from pydantic import BaseModel, PrivateAttr


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Tracked(BaseModel):
    a: int = 0
    _changes: list = PrivateAttr(default_factory=list)

    def __setattr__(self, name, value):
        if name in self.__fields__:
            self._changes.append((name, getattr(self, name)))
        super().__setattr__(name, value)

    def __getattr__(self, name):
        if name.startswith('get_'):
            return lambda: self.__dict__[name[4:]]
        raise AttributeError(name)


class Point(BaseModel):
    x: int
    y: int = 0

    def __init__(self, x, y=0):
        super().__init__(x=x, y=y)
        object.__setattr__(self, 'norm', abs(self.x) + abs(self.y))

    @classmethod
    def validate(cls, value):
        return cls(*value.split(',')) if isinstance(value, str) else super().validate(value)


class Path(BaseModel):
    points: List[Point]


t = Tracked()
t.a = 1
t.a = 2
print(t._changes, t.get_a(), Path(points=['1,2', {'x': 3}]))
attempt(lambda: Path(points=['a', {}, '1,2,3']))
