# Each member of a union is named in the location of its errors.
import dataclasses
import re
from collections import Counter, OrderedDict, deque
from collections.abc import Hashable, Iterable, Sequence
from datetime import date
from enum import Enum
from fractions import Fraction
from ipaddress import IPv4Address
from pathlib import Path
from typing import Annotated, Callable, Literal, NamedTuple, Optional, Union

from pydantic import AfterValidator, HttpUrl, Json, SecretStr, TypeAdapter, ValidationError, conint, constr
from typing_extensions import TypedDict


class Color(Enum):
    R = 1


@dataclasses.dataclass
class Dot:
    x: int


class Row(NamedTuple):
    a: int


class Doc(TypedDict):
    a: int


type Alias = list[Alias] | bytes
members = [
    conint(gt=1),
    constr(min_length=2),
    Color,
    Dot,
    Row,
    Doc,
    Alias,
    deque[int],
    frozenset[str],
    OrderedDict[str, int],
    Counter[str],
    Literal[1, "a"],
    Path,
    IPv4Address,
    type[int],
    Callable,
    Sequence[int],
    Annotated[int, AfterValidator(abs)],
    Optional[tuple[int, str]],
    re.Pattern,
    Fraction,
    complex,
    HttpUrl,
    SecretStr,
    Json[int],
    Iterable[int],
    Hashable,
]
for member in members:
    try:
        TypeAdapter(Union[member, date]).validate_python(object.__new__(type("Odd", (), {"__hash__": None})))
    except ValidationError as error:
        print([(item["loc"], item["type"]) for item in error.errors()])
