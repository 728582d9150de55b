# Pre-validators that reshape input before items are checked.
from typing import Dict, List, Set, Tuple
from pydantic import BaseModel, conlist, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Query(BaseModel):
    ids: conlist(int, max_items=3) = []
    tags: Set[str] = set()
    point: Tuple[float, float] = (0, 0)
    pairs: Dict[str, int] = {}

    @validator('ids', 'tags', 'point', pre=True)
    def split(cls, v):
        return v.split(',') if isinstance(v, str) else v

    @validator('pairs', pre=True)
    def pair_up(cls, v):
        return (item.split('=') for item in v.split('&'))

    @validator('ids', each_item=True)
    def positive(cls, v):
        if v < 0:
            raise ValueError(f'{v} is negative')
        return v

    @validator('ids')
    def ordered(cls, v):
        return sorted(v)


attempt(lambda: Query(ids='3,1', tags='a,a', point='1,2', pairs='a=1&b=2'))
attempt(lambda: Query(ids='1,-2,x', tags=None, point='1', pairs='a'))
attempt(lambda: Query(ids='1,2,3,4', point=['a', None]))
attempt(lambda: Query(pairs=5))
