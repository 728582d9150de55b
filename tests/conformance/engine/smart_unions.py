# Which member of a union wins: by fields set, then by exactness, then by position.
from dataclasses import dataclass
from datetime import date
from itertools import permutations
from typing import Any, NamedTuple, TypedDict

from pydantic import BaseModel, TypeAdapter, ValidationError


class Narrow(BaseModel):
    a: int = 0


class Wide(BaseModel):
    a: int = 0
    b: int = 0


class Keys(TypedDict, total=False):
    a: int


@dataclass
class Record:
    a: int = 0


class Pair(NamedTuple):
    a: int = 0
    b: int = 0


def winners(members, values, texts):
    for first, second in permutations(members, 2):
        adapter = TypeAdapter(first | second)
        row = []
        for validate, inputs in (adapter.validate_python, values), (adapter.validate_json, texts):
            for value in inputs:
                try:
                    row.append(type(validate(value)).__name__)
                except ValidationError:
                    row.append("-")
        print(first.__name__, second.__name__, "->", *row)


winners([int, float, str, bool, date, Any], [1, 1.0, "1", True, b"1"], ["1", '"1"', '"2020-01-02"'])
winners([Narrow, Wide, Keys, Record, Pair, dict], [{}, {"a": 1}, {"a": 1, "b": "2"}], ['{"a": 1}'])
winners([list, tuple, set], [[1], (1,), {1}, range(1)], ["[1]"])
