# Immutability, hashing and copies.
from typing import List, Tuple
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Point(BaseModel):
    x: int

    class Config:
        frozen = True


class Line(BaseModel, frozen=True):
    ends: Tuple[Point, Point]


class Soft(BaseModel, allow_mutation=False):
    items: List[int] = []


class Thawed(Point, frozen=False):
    pass


line = Line(ends=[{'x': 1}, {'x': 2}])
print({line: 1}[line.copy(deep=True)], line.copy(update={'ends': ()}), line.dict())
soft, thawed = Soft(), Thawed(x=1)
soft.items.append(1)
thawed.x = 2
print(soft, thawed, isinstance(hash(thawed), int))
for action in (
    lambda: setattr(soft, 'items', []),
    lambda: hash(soft),
    lambda: setattr(line.ends[0], 'x', 0),
    lambda: setattr(line, 'nope', 0),
):
    attempt(action)
