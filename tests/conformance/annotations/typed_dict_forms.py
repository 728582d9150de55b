# Functional TypedDicts, odd keys, mappings as input and serialization.
import contextlib
import re
import typing
import warnings
from types import MappingProxyType, SimpleNamespace
from typing import Annotated, NotRequired, Required

from pydantic import ConfigDict, Field, TypeAdapter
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


Odd = TypedDict("Odd", {"a-b": int, "class": NotRequired[str], "_private": bool})
adapter = TypeAdapter(Odd)
attempt(adapter.validate_python, MappingProxyType({"a-b": "1", "_private": 0}))
attempt(adapter.validate_python, MappingProxyType({"a-b": 1, "_private": False}), strict=True)
attempt(adapter.validate_python, SimpleNamespace(), from_attributes=True)
attempt(adapter.validate_json, "[]")
with shown_warnings():
    print(
        adapter.dump_python({"a-b": "x", "zzz": 1}),
        adapter.dump_json({"a-b": 1, "class": "c"}, exclude={"class"}),
    )


class Std(typing.TypedDict):
    __pydantic_config__ = ConfigDict(extra="allow", title="Standard")
    a: Annotated[NotRequired[int], Field(serialization_alias="A", exclude_if=lambda v: v == 0)]


std = TypeAdapter(Std)
print(
    std.dump_python(std.validate_python({"a": 1, "b": 2}), by_alias=True),
    std.dump_python({"a": 0}),
    std.json_schema(),
)
attempt(std.validate_python, {"a": None})
attempt(TypeAdapter, Required[int])
