# Required, NotRequired, ReadOnly, totality and inheritance in a TypedDict.
import contextlib
import re
import warnings
from typing import Annotated, NotRequired, ReadOnly, Required

from pydantic import Field, TypeAdapter
from typing_extensions import TypedDict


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


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


class Base(TypedDict, total=False):
    a: Required[int]
    b: str


class Child(Base):
    c: NotRequired[Annotated[int, Field(gt=0, alias="C")]]
    d: "NotRequired[bool]"
    e: Annotated[int, Field(default=5)]
    f: ReadOnly[int]


with shown_warnings():
    adapter = TypeAdapter(Child)
attempt(adapter.validate_python, {"a": "1", "f": 2, "C": 3, "z": 0})
attempt(adapter.validate_python, {"C": 0})
print(adapter.json_schema(), shape(adapter.core_schema))
