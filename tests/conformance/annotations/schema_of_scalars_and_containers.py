# The core schema of each scalar and container annotation, key order included.
import re
from collections import Counter, OrderedDict, deque
from collections.abc import (
    Generator,
    Hashable,
    Iterable,
    Mapping,
    MutableMapping,
    MutableSequence,
    MutableSet,
    Sequence,
)
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any, Callable, Dict, Final, Literal, Optional, Tuple
from uuid import UUID

from pydantic import TypeAdapter


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


for tp in [
    int,
    str,
    float,
    bool,
    bytes,
    complex,
    None,
    object,
    Any,
    date,
    datetime,
    time,
    timedelta,
    Decimal,
    UUID,
    Fraction,
    list,
    set[int],
    frozenset,
    tuple,
    tuple[()],
    Tuple,
    tuple[int, ...],
    tuple[int, str],
    dict,
    Dict[str, int],
    deque[int],
    OrderedDict[str, int],
    Counter[str],
    Mapping[str, int],
    MutableMapping,
    MutableSequence[int],
    MutableSet[str],
    Iterable[int],
    Generator[int, None, None],
    Callable[[int], str],
    Hashable,
    type,
    type[int],
    Sequence,
    Sequence[int],
    Optional[int],
    int | str | None,
    Literal[1, True, "a", None],
    type(...),
    Final[int],
]:
    print(tp, shape(TypeAdapter(tp).core_schema))
