# `each_item` through nested containers, unions and subclasses.
from typing import Dict, List, Optional, Set, Tuple, Union
from pydantic import BaseModel, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Model(BaseModel):
    a: List[List[int]] = []
    b: Dict[str, Optional[int]] = {}
    c: Tuple[int, str] = (1, '')
    d: Union[int, List[int]] = 0
    e: Optional[int] = None
    f: list = []
    g: Set[int] = set()

    @validator('*', each_item=True, pre=True)
    def before(cls, v, field):
        print('before', field.name, repr(v))
        return v

    @validator('*', each_item=True)
    def after(cls, v, values):
        print('after', repr(v), list(values))
        assert v != 13, 'unlucky'
        return v


class Child(Model):
    @validator('a', 'e', each_item=True)
    def never(cls, v):
        print('child', v)
        return v


attempt(lambda: Model(a=[['1']], b={'k': None, 'l': '2'}, c=('3', 4), d=['5'], e=None, f=[6], g=[7]))
attempt(lambda: Model(d=13, e=13, b={'k': 13}))
attempt(lambda: Child(a=[[1]], e=2))
