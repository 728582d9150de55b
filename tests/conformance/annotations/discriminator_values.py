# Tags may be enum members, integers, None or aliased.
import re
from enum import Enum
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Kind(str, Enum):
    A = "a"
    B = "b"


class A(BaseModel):
    kind: Literal[Kind.A] = Field(Kind.A, alias="Kind")


class B(BaseModel):
    kind: Annotated[Literal[Kind.B, 2], AfterValidator(lambda v: v)] = Field(alias="Kind")


class C(BaseModel):
    kind: None = Field(alias="Kind")


adapter = TypeAdapter(Annotated[A | B | C, Field(discriminator="kind")])
for item in [{"Kind": "a"}, {"Kind": 2}, {"Kind": None}, {"kind": "a"}, {"Kind": "z"}, {}, A()]:
    attempt(adapter.validate_python, item)
print(adapter.core_schema["schema"]["discriminator"], adapter.json_schema())
