# type[X] with unions, type variables, aliases and mistakes.
import re
from typing import Annotated, Any, Self, Type, TypeVar

from pydantic import BaseModel, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Animal:
    pass


class Cat(Animal):
    pass


type Pet = Cat | int
Bound = TypeVar("Bound", bound=Animal)
Either = TypeVar("Either", int, str)
for tp in [
    type[Animal],
    Type[Any],
    type[Animal | str],
    type[Bound],
    type[Either],
    type[Pet],
    type[None],
    type[Annotated[Cat, "note"]],
    type["Cat"],
]:
    adapter = TypeAdapter(tp)
    attempt(adapter.validate_python, Cat)
    attempt(adapter.validate_python, 1)
attempt(TypeAdapter, type[list[int]])
attempt(TypeAdapter, type[3])


class Node(BaseModel):
    kind: type[Self]


print(Node(kind=Node))
attempt(Node, kind=int)
