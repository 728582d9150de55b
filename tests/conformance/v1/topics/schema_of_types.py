# Schemas of single types.
from collections import deque
from datetime import time
from enum import Enum
from ipaddress import IPv4Network
from pathlib import Path
from typing import (
    Any,
    Counter,
    Deque,
    Dict,
    FrozenSet,
    List,
    Literal,
    NamedTuple,
    Optional,
    Pattern,
    Sequence,
    Set,
    Tuple,
    Type,
    Union,
)
from pydantic import (
    ByteSize,
    EmailStr,
    FilePath,
    IPvAnyInterface,
    NameEmail,
    NegativeInt,
    PastDate,
    SecretBytes,
    StrictBool,
    conbytes,
    confloat,
    conlist,
    conset,
    constr,
    schema_of,
)


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Mixed(Enum):
    a = 1
    b = 'b'


class Pair(NamedTuple):
    left: Mixed
    right: Optional[int]


for kind in (
    None,
    Any,
    dict,
    Dict[str, Any],
    Dict[int, List[bool]],
    Counter[str],
    Deque[int],
    FrozenSet[str],
    Sequence[Optional[int]],
    Tuple[int],
    Tuple[Any, ...],
    Union[int, List[int], None],
    Type[int],
    type,
    Literal[1],
    Literal['a', 1.5, True],
    Literal[None],
    Pattern,
    Path,
    FilePath,
    time,
    IPv4Network,
    IPvAnyInterface,
    EmailStr,
    NameEmail,
    SecretBytes,
    StrictBool,
    NegativeInt,
    ByteSize,
    PastDate,
    conbytes(max_length=1),
    confloat(gt=float('-inf'), le=1),
    conlist(constr(max_length=1), min_items=1, unique_items=True),
    Optional[conset(int, max_items=2)],
    Mixed,
    Set[Mixed],
    Pair,
    deque,
):
    attempt(lambda: schema_of(kind, title='T'))
