# Root models with type variables of their own.
from typing import Generic, TypeVar

from pydantic import RootModel


T = TypeVar('T')


class Stack(RootModel[list[T]], Generic[T]):
    def top(self):
        return self.root[-1]


class Pairs[K, V](RootModel[dict[K, V]]):
    pass


class Plain(RootModel[list[T]]):
    pass


print(repr(Stack[int](['1'])), Stack[int](['1']).top(), repr(Pairs[int, bool]({'1': 'yes'})), repr(Plain[float]([1])))
print(Stack[int].model_json_schema(), RootModel[list[T]].__name__, RootModel[RootModel[int]](1).model_dump())
print(RootModel[int].__pydantic_generic_metadata__, RootModel.model_fields, Stack.__parameters__)
