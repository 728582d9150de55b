# Generic models whose methods mention their variables.
from datetime import date
from typing import Generic, Optional, TypeVar

from pydantic import BaseModel, computed_field, field_serializer, field_validator


T = TypeVar('T')


class Pile(BaseModel, Generic[T]):
    items: list[T]

    @computed_field
    def first(self) -> Optional[T]:
        return self.items[0]

    @field_serializer('items')
    def backwards(self, value) -> 'tuple[T, ...]':
        return tuple(value[::-1])

    @field_validator('items', mode='before', json_schema_input_type=T | list[T])
    @classmethod
    def listed(cls, value):
        return value if isinstance(value, list) else [value]


print(Pile[date](items='2030-01-01').model_dump_json())
print(Pile[date].model_json_schema(), Pile[date].model_json_schema(mode='serialization'), sep='\n')
