# Abstract and registering base classes of dataclasses.
import re
from abc import ABC, abstractmethod

from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Plugin(ABC):
    known = []

    def __init_subclass__(cls, key=None, **options):
        super().__init_subclass__(**options)
        Plugin.known.append((cls.__name__, key))

    @abstractmethod
    def run(self): ...


@dataclass
class Half(Plugin, key="half"):
    n: int


@dataclass
class Whole(Half, key="whole"):
    def run(self):
        return self.n


print(Plugin.known, Whole("1").run())
attempt(Half, 1)


@dataclass
class Oops(Exception):
    code: int


try:
    raise Oops("7")
except Oops as error:
    print(repr(error), error.code, error.args)
