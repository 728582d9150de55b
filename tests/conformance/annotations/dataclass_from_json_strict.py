# Dataclasses from JSON, strings and attributes, in strict mode too.
import re
from datetime import date
from types import SimpleNamespace

from pydantic import ConfigDict, TypeAdapter
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass(config=ConfigDict(strict=True))
class Event:
    at: date
    tags: tuple[str, ...] = ()


adapter = TypeAdapter(Event)
print(
    adapter.validate_json('{"at": "2020-01-01", "tags": ["a"]}'),
    adapter.validate_strings({"at": "2020-01-01"}),
    Event(date(2020, 1, 1)),
)
attempt(Event, "2020-01-01")
attempt(adapter.validate_python, {"at": date(2020, 1, 1)})
attempt(adapter.validate_python, {"at": "2020-01-01"}, strict=False)
attempt(adapter.validate_python, SimpleNamespace(at=1), from_attributes=True, strict=False)
attempt(adapter.validate_json, "[]")
