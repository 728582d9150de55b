# A standard dataclass whose defaults are Pydantic fields.
import dataclasses
import re
from typing import Annotated

from pydantic import Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclasses.dataclass
class Plain:
    a: int = Field(1, gt=0, alias="A")
    b: Annotated[str, Field(max_length=1)] = "b"
    c: list[int] = Field(default_factory=lambda: [1])


print(type(Plain().a).__name__)
adapter = TypeAdapter(Plain)
print(adapter.validate_python({}), Plain.a, adapter.json_schema())
attempt(adapter.validate_python, {"A": 0, "b": "bb"})
attempt(TypeAdapter(Plain).validate_python, {"A": 2})
