# Enums of each kind, with and without use_enum_values.
import re
from enum import Enum, IntEnum
from typing import Literal

from pydantic import ConfigDict, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


class Size(IntEnum):
    """How big.

    Really.
    """

    S = 1
    SMALL = 1
    L = 2


class Mood(Enum):
    UP = (1, 2)


class Ratio(float, Enum):
    HALF = 0.5


class Empty(Enum):
    pass


class Full(Empty):
    X = "x"


for use in (False, True):
    for tp, value in [
        (Size, "2"),
        (Mood, (1, 2)),
        (Ratio, 0.5),
        (Empty, Full.X),
        (Empty, "x"),
        (Literal[Size.L, "a"], Size.L),
    ]:
        adapter = TypeAdapter(tp, config=ConfigDict(use_enum_values=use))
        attempt(adapter.validate_python, value)
        print(shape(adapter.core_schema), adapter.json_schema())
