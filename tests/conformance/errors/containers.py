# Every error type of collections.
from collections import Counter, OrderedDict, deque
from collections.abc import Iterable, Mapping
from typing import Annotated, NamedTuple

from pydantic import Field, TypeAdapter, ValidationError


def reject(annotation, value, mode="python", config=None, **options):
    adapter = TypeAdapter(annotation, config=config)
    try:
        print("accepted", getattr(adapter, "validate_" + mode)(value, **options))
    except ValidationError as error:
        print(error)
        print(error.errors()[0].get("ctx"))


class Point(NamedTuple):
    x: int


class Leaky:
    def __iter__(self):
        yield 1
        raise OSError("pipe closed")

    def __repr__(self):
        return "Leaky()"


class Odd(Mapping):
    def __getitem__(self, key):
        raise KeyError(key)

    def __iter__(self):
        return iter([])

    def __len__(self):
        return 0

    def items(self):
        return ["not a pair"]

    def __repr__(self):
        return "Odd()"


for container in list, deque, tuple, set, frozenset, dict, OrderedDict, Counter, Iterable, Point:
    reject(container, 1)
reject(list, "{}", "json")
reject(dict, "[]", "json")
reject(set, [[]])
reject(list[int], Leaky())
reject(dict[str, int], Odd())
reject(Annotated[list[int], Field(min_length=1)], [])
reject(Annotated[set[int], Field(max_length=1)], [1, 2])
