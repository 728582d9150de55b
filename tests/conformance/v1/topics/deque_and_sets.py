# Deques, sets and their conversions in exports.
from collections import deque
from typing import Deque, FrozenSet, List, Optional, Set, Tuple
from pydantic import BaseModel, confrozenset, conset


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Leaf(BaseModel):
    n: int = 0


class Model(BaseModel):
    queue: Deque[Leaf] = deque()
    pairs: Set[Tuple[int, int]] = set()
    frozen: FrozenSet[Optional[int]] = frozenset()
    some: conset(int, min_items=2) = None
    lists: Set[List[int]] = None
    cold: confrozenset(float, max_items=1) = None


m = Model(queue=[{}, {'n': '1'}], pairs=[['1', 2], (1, 2)], frozen=[None], some=['1', 1])
print(m, m.dict(), m.json(), m.dict(exclude={'queue': {0}}), sep='\n')
attempt(lambda: Model(some=[1, 1], queue='ab', pairs=[1], cold=[1, 2]))
attempt(lambda: Model(lists=[[1]]))
attempt(lambda: Model(some=[[1], [2]]))
print(Model.schema())
