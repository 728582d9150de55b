# What has no schema is an error, unless arbitrary types are allowed.
import contextlib
import re
import warnings
from collections import ChainMap
from collections.abc import Collection, Iterator
from typing import ClassVar, LiteralString, Never, ParamSpec, Self

from pydantic import TypeAdapter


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


class Plain:
    pass


class Boxed[T]:
    pass


class Text(str):
    pass


for tp in [
    Plain,
    Boxed[int],
    Text,
    3,
    Never,
    LiteralString,
    Iterator[int],
    Collection[int],
    ChainMap,
    bytearray,
    range,
    ClassVar[int],
    Self,
    tuple[int, str, ...],
    dict[int],
    ParamSpec("P"),
]:
    attempt(lambda: str(TypeAdapter(tp)))
    with shown_warnings():
        attempt(lambda: shape(TypeAdapter(tp, config={"arbitrary_types_allowed": True}).core_schema))
