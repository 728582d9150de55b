# Tags are read from instances and objects, and in strict and JSON modes.
import re
from enum import Enum
from types import SimpleNamespace
from typing import Annotated, Literal

from pydantic import BaseModel, Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class A(BaseModel, from_attributes=True):
    kind: Literal[1, True]
    class_: str = "a"


class Kind(Enum):
    B = "b"


class B(BaseModel):
    kind: Literal[Kind.B]


adapter = TypeAdapter(Annotated[A | B, Field(discriminator="kind")])
for value in [
    SimpleNamespace(kind=1),
    SimpleNamespace(),
    B(kind=Kind.B),
    {"kind": "b"},
    {"kind": Kind.B},
    {"kind": []},
    "text",
    None,
]:
    attempt(adapter.validate_python, value)
attempt(adapter.validate_json, '{"kind": true}')
attempt(adapter.validate_json, "[]")
print(adapter.json_schema(), adapter.dump_json(B(kind=Kind.B)))
