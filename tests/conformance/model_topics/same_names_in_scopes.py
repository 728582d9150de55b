# Models that share a name, and names that shadow builtins.
from typing import List, Literal, Optional

from pydantic import BaseModel


def make(kind):
    class Item(BaseModel):
        value: kind
        next: Optional['Item'] = None
    return Item


class Both(BaseModel):
    a: make(int)
    b: make(str)
    list: 'List[int]' = []
    type: Literal['t'] = 't'


print(Both(a={'value': '1', 'next': {'value': 2}}, b={'value': '1'}), list(Both.model_json_schema()['$defs']))


class Foo(BaseModel):
    x: int = 1


Old = Foo


class Foo(BaseModel):
    old: Old = Old()
    new: 'Foo | None' = None


print(Foo(new={}), list(Foo.model_json_schema()['$defs']))
