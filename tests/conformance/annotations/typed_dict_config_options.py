# Titles, strictness and generators in a TypedDict's config.
import re
from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field, Strict, TypeAdapter, with_config
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@with_config(
    title="Renamed",
    strict=True,
    json_schema_extra={"x": 1},
    field_title_generator=lambda name, info: name * 2,
    hide_input_in_errors=True,
    loc_by_alias=False,
)
class A(TypedDict):
    ab: Annotated[int, Field(alias="AB")]
    lax: Annotated[int, Strict(False)]


adapter = TypeAdapter(A)
attempt(adapter.validate_python, {"AB": "1", "lax": "1"})
print(adapter.json_schema(), adapter.core_schema["config"])


class M(BaseModel):
    a: A


attempt(M, a={"AB": "1", "lax": "x"})


@with_config(ConfigDict(defer_build=True))
class Lazy(TypedDict):
    a: int


print(TypeAdapter(Lazy).pydantic_complete, TypeAdapter(Lazy).validate_python({"a": "1"}))
