# Patterns that fail part-way, nest, or are misused.
from collections import OrderedDict, defaultdict, deque
from dataclasses import dataclass
from enum import Enum


class Colour(Enum):
    RED = 1


@dataclass
class Point:
    x: int
    y: int


def describe(value):
    kept = 'untouched'
    match value:
        case [kept, 0]:
            return 'ends in zero', kept
        case [[a, *_], *rest] | (_, [*rest], a):
            return 'nested', a, rest
        case {'kind': 'a' | 'b' as kind, **others} if others:
            return kind, others
        case {'kind': None}:
            return 'no kind'
        case Point(0, y=y) | Point(y, 0):
            return 'axis', y
        case Colour.RED | True | -1 | 1 + 2j | b'x':
            return 'constant'
        case str(text) | bytes(text):
            return 'text', text
        case int(n) | float(n) if n > 0:
            return 'positive'
        case []:
            return 'empty'
    return kept


counts = defaultdict(int)
for value in (
    [1, 0], [1, 2], [[1, 2], 3], (1, [2], 3), deque([5, 0]), range(0), 'ab', {'kind': 'b', 'n': 1},
    OrderedDict(kind=None), {'kind': 'a'}, counts, Point(0, 3), Point(4, 0), Point(1, 1), Colour.RED,
    True, 1, -1.0, 1 + 2j, b'y', iter([]), {1},
):
    print(describe(value))
print(counts)

for pattern in 'Point(1, 2, 3)', 'Point(1, x=1)', 'len()', 'object(1)', 'Point(z=1)':
    try:
        exec(f'match Point(1, 2):\n    case {pattern}: print("matched")')
    except TypeError as error:
        print(error)
