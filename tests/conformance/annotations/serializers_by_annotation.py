# Return annotations of serializers and computed fields are resolved like fields.
from __future__ import annotations

from functools import cached_property
from typing import Annotated, Any

from pydantic import BaseModel, PlainSerializer, computed_field, field_serializer


def as_list(value) -> list[Unit]:
    return [Unit(n=value)]


class Unit(BaseModel):
    n: int


class M(BaseModel):
    a: Annotated[int, PlainSerializer(as_list)]
    b: Unit
    c: Unit

    @field_serializer("b", "d", mode="wrap")
    def wrap(self, value, handler) -> dict[str, Any]:
        return {"was": handler(value)}

    @computed_field(title="Dee", deprecated=False, examples=[1])
    @cached_property
    def d(self) -> Later:
        return Later()


print(M.__pydantic_complete__)


class Later(BaseModel):
    ok: bool = True


print(M(a=1, b={"n": 2}, c={"n": 3}).model_dump(), M.model_json_schema(mode="serialization"))
