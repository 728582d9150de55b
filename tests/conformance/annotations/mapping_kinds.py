# Dict-like annotations, and what each accepts in lax and strict mode.
import re
import typing
from collections import ChainMap, Counter, OrderedDict, UserDict
from collections.abc import Mapping
from types import MappingProxyType
from typing import Annotated

from annotated_types import MaxLen
from pydantic import TypeAdapter, ValidationError


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Mine(UserDict):
    pass


inputs = [
    {"a": "1"},
    OrderedDict(a=1),
    Mine(a=1),
    MappingProxyType({"a": 1}),
    [("a", 1)],
    Counter(a=1),
    ChainMap({"a": 1}),
]
for tp in [
    dict[str, int],
    Mapping[str, int],
    OrderedDict[str, int],
    Counter[str],
    typing.OrderedDict,
    typing.Counter,
]:
    adapter = TypeAdapter(tp)
    for value in inputs:
        for strict in (False, True):
            try:
                print(repr(adapter.validate_python(value, strict=strict)), end=" ")
            except ValidationError as error:
                print(error.errors()[0]["type"], end=" ")
    print(adapter.dump_json(adapter.validate_json('{"a": 2}')), adapter.json_schema())
attempt(TypeAdapter(Annotated[Counter[str], MaxLen(1)]).validate_python, {"a": 1, "b": 2})
