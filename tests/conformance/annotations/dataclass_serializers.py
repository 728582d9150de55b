# Serializers and computed fields on Pydantic and standard dataclasses.
import dataclasses
from datetime import date
from typing import Any

from pydantic import (
    RootModel,
    TypeAdapter,
    computed_field,
    field_serializer,
    field_validator,
    model_serializer,
)
from pydantic.dataclasses import dataclass


@dataclasses.dataclass
class Plain:
    when: date

    @field_serializer("when")
    def year(self, value) -> int:
        return value.year

    @field_validator("when", mode="before")
    @classmethod
    def from_year(cls, value):
        return date(value, 1, 1)

    @computed_field(alias="Leap")
    @property
    def leap(self) -> bool:
        return self.when.year % 4 == 0


@dataclass
class Wrapped:
    plain: Plain

    @model_serializer(mode="wrap")
    def tag(self, handler, info):
        return {"mode": info.mode, **handler(self)}


adapter = TypeAdapter(Wrapped)
value = Wrapped({"when": 2020})
print(
    adapter.dump_python(value),
    adapter.dump_json(value, by_alias=True),
    TypeAdapter(Plain).json_schema(mode="serialization"),
)
print(
    TypeAdapter(Any).dump_python(value),
    RootModel[Wrapped](value).model_dump_json(),
    list(Wrapped.__pydantic_decorators__.model_serializers),
)
