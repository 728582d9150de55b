# Keyword-only fields move after positional ones in the schema.
import dataclasses
import re

from pydantic import Field, TypeAdapter
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass
class A:
    first: int = dataclasses.field(kw_only=True, default=0)
    second: str
    third: float = Field(kw_only=True)
    fourth: bool = False


print(
    A("s", "yes", third="1"),
    [field["name"] for field in A.__pydantic_core_schema__["schema"]["fields"]],
    A.__pydantic_core_schema__["fields"],
    TypeAdapter(A).dump_json(A("s", third=1)),
)
attempt(A, "s", True, 3)
print(TypeAdapter(A).json_schema())
