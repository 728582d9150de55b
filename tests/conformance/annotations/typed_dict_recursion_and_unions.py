# Recursive TypedDicts, and unions between them.
from __future__ import annotations

import re
from typing import Annotated, Literal, NotRequired, Required

from pydantic import Field, TypeAdapter
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Leaf(TypedDict):
    kind: Literal["leaf"]
    size: NotRequired[int]


class Branch(TypedDict, total=False):
    kind: Required[Literal["branch"]]
    parts: list[Annotated[Leaf | Branch, Field(discriminator="kind")]]


adapter = TypeAdapter(Branch)
value = adapter.validate_python(
    {"kind": "branch", "parts": [{"kind": "leaf", "size": "1"}, {"kind": "branch"}]}
)
print(value, adapter.dump_json(value), adapter.json_schema())
attempt(adapter.validate_python, {"parts": [{"kind": "leaf", "size": "x"}, {"kind": "twig"}]})
attempt(TypeAdapter(Leaf | Branch).validate_python, {"kind": 1})
