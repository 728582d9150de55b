# Field and model serializers in each mode.
from datetime import datetime
from typing import Annotated, Optional

from pydantic import BaseModel, FieldSerializationInfo, PlainSerializer, field_serializer


class Event(BaseModel):
    at: datetime
    tags: set[str]
    note: Optional[str] = None
    size: Annotated[int, PlainSerializer(lambda n: f'{n:,}', return_type=str, when_used='json')] = 1234

    @field_serializer('at')
    def stamp(self, value, info: FieldSerializationInfo) -> float:
        return value.timestamp() if info.mode_is_json() else 0.0

    @field_serializer('tags', mode='wrap')
    @staticmethod
    def ordered(value, handler):
        return sorted(handler(value))

    @field_serializer('note', when_used='unless-none')
    @classmethod
    def shout(cls, value, info):
        return f'{cls.__name__}.{info.mode}={value}'


class Quiet(Event):
    @field_serializer('note')
    def shout(self, value):
        return '...'


for model in (Event, Quiet):
    event = model(at='2030-01-01T00:00Z', tags=['b', 'a'], note='n')
    print(event.model_dump(), event.model_dump_json())


print(Event.model_json_schema(mode='serialization'))
