# Instances of one parametrization given for another.
from typing import Any, Generic, Optional, TypeVar

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class Item(BaseModel, Generic[T]):
    value: T


class Order(BaseModel, Generic[T]):
    item: Item[T]
    many: list[Item[list[T]]] = []
    bare: Optional[Item] = None


print(repr(Order[int](item=Item(value='1'), many=[{'value': ['2']}], bare={'value': '3'})))
print(repr(Order[int](item=Item[Any](value=1))), Order[int].model_fields['many'].annotation)
attempt(lambda: Order[int](item=Item[str](value='x')))
print(list(Order[str].model_json_schema()['$defs']), isinstance(Item[int](value=1), Item[str]))
