# Protocols and abstract classes as arbitrary types.
import collections
import re
import typing
from abc import ABC, abstractmethod
from typing import Protocol, runtime_checkable

from pydantic import ConfigDict, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@runtime_checkable
class Quacks(Protocol):
    def quack(self): ...


class Silent(Protocol):
    def hush(self): ...


class Shape(ABC):
    @abstractmethod
    def area(self): ...


class Duck(Shape):
    def quack(self):
        pass

    def area(self):
        pass

    def __repr__(self):
        return "Duck"


config = ConfigDict(arbitrary_types_allowed=True)
for tp in (Quacks, Shape, Silent, typing.SupportsInt, collections.abc.Sized, BaseException):
    attempt(lambda: TypeAdapter(tp, config=config).validate_python(Duck()))
attempt(TypeAdapter(Shape, config=config).validate_json, "1")
attempt(TypeAdapter(Shape, config=config).json_schema)
