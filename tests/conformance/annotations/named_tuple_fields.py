# Named tuples take sequences and dicts, with defaults, aliases and Self.
import re
from collections import namedtuple
from typing import Annotated, NamedTuple, Optional, Self

from pydantic import Field, TypeAdapter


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


class Point(NamedTuple):
    """A place."""

    x: Annotated[int, Field(ge=0, alias="X", description="across")]
    y: float = 1.5
    next: Optional[Self] = None


Bare = namedtuple("Bare", "a b", defaults=[2])
adapter = TypeAdapter(Point)
for item in [("1",), [1, 2, [3]], {"X": 2}, {"x": 2}, (-1, "y"), (1, 2, None, 4), 3, Point(1)]:
    attempt(adapter.validate_python, item)
print(adapter.dump_json(Point(1, 2, Point(3))), adapter.dump_python(Point(1)), adapter.json_schema())
print(TypeAdapter(Bare).validate_json("[1]"), shape(TypeAdapter(Bare).core_schema))
