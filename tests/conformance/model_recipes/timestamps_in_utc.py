# Datetimes normalised to UTC and written with a Z.
from datetime import timedelta, timezone
from typing import Annotated

from pydantic import AfterValidator, AwareDatetime, BaseModel, Field, PlainSerializer, WithJsonSchema


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


Utc = Annotated[AwareDatetime, AfterValidator(lambda at: at.astimezone(timezone.utc)),
                PlainSerializer(lambda at: at.strftime('%Y%m%dT%H%MZ'), when_used='json-unless-none'),
                WithJsonSchema({'type': 'string'}, mode='serialization')]


class Slot(BaseModel):
    start: Utc
    end: Utc | None = None
    length: timedelta = Field(timedelta(hours=1), le=timedelta(days=1))


slot = Slot(start='2030-06-01T12:00+02:00', length='01:30:00')
print(slot, slot.model_dump_json(), Slot.model_json_schema(mode='serialization'), sep='\n')
attempt(lambda: Slot(start='2030-06-01T12:00', length='P2D'))
