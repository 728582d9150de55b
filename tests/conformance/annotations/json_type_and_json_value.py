# Json, JsonValue and ImportString inside other annotations.
import re
from datetime import date
from typing import Annotated, Callable

from annotated_types import MaxLen
from pydantic import BaseModel, ImportString, Json, JsonValue


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Inner(BaseModel):
    n: int


class M(BaseModel):
    inner: Json[Inner]
    again: Inner | None = None
    anything: Json = None
    value: JsonValue = None
    values: list[JsonValue] = []
    target: ImportString[Callable] = "math.sqrt"
    sized: Annotated[Json[list[int]], MaxLen(1)] = None


m = M(inner='{"n": "1"}', anything="[1]", value={"a": [1, None]}, target="math:cos", sized="[1]")
print(m.model_dump(round_trip=True, exclude={"target"}), m.model_dump_json())
attempt(M, inner="{", value={"a": {1}}, values=[date], target="math.pi", sized="[1, 2]")
print(M.model_json_schema()["$defs"])
