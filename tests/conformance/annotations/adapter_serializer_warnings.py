# An adapter warns of values that are not of its type.
import contextlib
import re
import warnings
from collections import defaultdict, deque
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, NamedTuple, Optional

from pydantic import TypeAdapter
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


@dataclass
class D:
    a: int


class T(TypedDict):
    a: int


class N(NamedTuple):
    a: int


for tp, value in [
    (D, {"a": 1}),
    (T, [1]),
    (N, (1, 2)),
    (tuple[int, int], (1,)),
    (Sequence[int], ["a"]),
    (Optional[Path], 1),
    (Literal["a"], "b"),
    (deque[int], [1]),
    (defaultdict[str, int], {"a": "b"}),
    (type[int], 1),
]:
    with shown_warnings():
        attempt(TypeAdapter(tp).dump_python, value)
