# Datetime fields, past and future dates, and their JSON.
from datetime import date, datetime, time, timedelta, timezone
from pydantic import BaseModel, FutureDate, PastDate, validator
from pydantic.datetime_parse import parse_datetime, parse_duration


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Event(BaseModel):
    at: datetime = None
    clock: time = None
    span: timedelta = None
    past: PastDate = None
    future: FutureDate = None

    class Config:
        json_encoders = {date: lambda v: v.strftime('%d/%m/%Y')}

    @validator('at')
    def in_utc(cls, v):
        return v.astimezone(timezone.utc) if v.tzinfo else v


event = Event(at='2032-04-23T10:20:30.400+02:30', clock='04:08Z', span='P1DT2H', past='2000-01-01', future=4102444800)
print(event, event.json(), Event.schema(), sep='\n')
attempt(lambda: Event(at='2032-04-23', clock=90000, span=None, past='2999-01-01', future=date(2000, 1, 1)))
attempt(lambda: Event(at=float('nan'), span=1e20))
attempt(lambda: parse_datetime('x'))
print(parse_datetime(0), parse_duration('1:00'), repr(parse_datetime('2020-01-01T00:00-00:00')))
