# copy_on_model_validation and identity.
from typing import List
from pydantic import BaseModel, PrivateAttr


for mode in ('none', 'shallow', 'deep'):

    class Inner(BaseModel, copy_on_model_validation=mode):
        items: list = []
        _note = PrivateAttr([])

    class Special(Inner):
        more: int = 1

    class Outer(BaseModel):
        one: Inner
        many: List[Inner] = []

    inner = Special(items=[1])
    outer = Outer(one=inner, many=[inner])
    inner.more = 2
    print(
        mode,
        outer,
        outer.one is inner,
        outer.one.items is inner.items,
        outer.many[0]._note is inner._note,
        outer.json(),
    )
