# A mixin with validators for fields that it does not declare.
from pydantic import BaseModel, field_serializer, field_validator


class Ranged(BaseModel):
    @field_validator('low', 'high', mode='before', check_fields=False)
    @classmethod
    def strip_unit(cls, value):
        return value.removesuffix('cm') if isinstance(value, str) else value

    @field_serializer('low', 'high', check_fields=False, when_used='json')
    def add_unit(self, value):
        return f'{value}cm'


class Shelf(Ranged):
    low: int


class Door(Shelf):
    high: float


print(Shelf(low='1cm').model_dump_json(), Door(low=1, high='2.5cm').model_dump(mode='json'), repr(Ranged()))
