# A serializer on one use of a model, enum or alias leaves the others alone.
import json
from enum import Enum
from typing import Annotated

from pydantic import BaseModel, PlainSerializer, SerializeAsAny, WrapSerializer, field_serializer


class Unit(Enum):
    M = 1


class Inner(BaseModel):
    n: int


class Sub(Inner):
    m: int = 0


type Count = int


class M(BaseModel):
    a: Annotated[Inner, PlainSerializer(lambda inner: inner.n)]
    b: Inner
    c: SerializeAsAny[Inner]
    d: Annotated[Unit, WrapSerializer(lambda unit, handler: [handler(unit)], when_used="json")]
    e: Unit
    f: Annotated[Count, PlainSerializer(str)]
    g: Count
    h: Inner

    @field_serializer("h", "e")
    def text(self, value):
        return repr(value)


sub = Sub(n=1)
m = M(a=sub, b=sub, c=sub, d=1, e=1, f=1, g=1, h=sub)
print(m.model_dump(), m.model_dump_json(), M.model_json_schema(mode="serialization"))
