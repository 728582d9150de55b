# TypedDict members with aliased, optional or absent tags.
import dataclasses
import re
from typing import Annotated, Any, Literal

from pydantic import Discriminator, Field, TypeAdapter
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class A(TypedDict):
    kind: Annotated[Literal["a"], Field(alias="Kind")]


class B(TypedDict, total=False):
    kind: Annotated[Literal["b"], Field(alias="Kind")]
    n: int


class NoTag(TypedDict):
    n: int


@dataclasses.dataclass
class NoTagEither:
    n: int


adapter = TypeAdapter(Annotated[A | B, Discriminator("kind")])
value = adapter.validate_json('{"Kind": "b", "n": "1"}')
print(value, adapter.dump_json(value, by_alias=True), adapter.json_schema())
for other in (NoTag, NoTagEither, Any, dict):
    attempt(TypeAdapter, Annotated[A | other, Discriminator("kind")])
