# Titles, docstrings, extras and title generators of dataclasses.
import dataclasses
import re
from datetime import date

from pydantic import ConfigDict, TypeAdapter
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass(
    config=ConfigDict(
        title="Given", json_schema_extra={"x": 1}, field_title_generator=lambda name, info: name.upper()
    )
)
class A:
    """
    First line.

        Indented.
    """

    a: int = dataclasses.field(default=1, metadata={"description": "from metadata", "gt": 0})
    b: date = date(2020, 1, 1)


@dataclasses.dataclass
class B:
    a: A
    c: "A" = dataclasses.field(default_factory=A)


@dataclass(config=ConfigDict(model_title_generator=lambda cls: cls.__name__ * 2))
class C:
    b: B = None


print(TypeAdapter(C).json_schema(), TypeAdapter(B).json_schema(mode="serialization"))
attempt(A, 0)
