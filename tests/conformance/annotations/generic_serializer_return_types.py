# Serializers whose return type mentions a type variable or Self.
from datetime import date
from typing import Annotated, Optional, Self

from pydantic import BaseModel, PlainSerializer, computed_field, field_serializer


class Box[T](BaseModel):
    item: T

    @field_serializer("item")
    def listed(self, item) -> list[T]:
        return [item]

    @computed_field(repr=False)
    def twin(self) -> Optional[Self]:
        return None


print(Box[date](item="2020-01-01").model_dump_json(), Box[date].model_json_schema(mode="serialization"))


def to_int(value) -> "Count":
    return int(value)


class Late(BaseModel):
    a: Annotated[float, PlainSerializer(to_int)]


print(Late.__pydantic_complete__)
Count = int
print(Late(a=1.5).model_dump())
