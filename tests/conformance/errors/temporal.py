# Every error type of dates, times and durations.
from datetime import date, datetime, time, timedelta, tzinfo

from pydantic import AwareDatetime, FutureDate, FutureDatetime, NaiveDatetime, PastDate
from pydantic import PastDatetime, TypeAdapter, ValidationError
from pydantic_core import SchemaValidator, core_schema


def reject(annotation, value, mode="python", config=None, **options):
    adapter = TypeAdapter(annotation, config=config)
    try:
        print("accepted", getattr(adapter, "validate_" + mode)(value, **options))
    except ValidationError as error:
        print(error)
        print(error.errors()[0].get("ctx"))


class Broken(tzinfo):
    def utcoffset(self, moment):
        raise RuntimeError("no offset")

    def __repr__(self):
        return "Broken()"


reject(date, None)
reject(date, '"2024-02-30"', "json", strict=True)
reject(date, "2024-02-30")
reject(date, "2024-02-03T04:05")
reject(PastDate, "9000-01-01")
reject(FutureDate, "2000-01-01")
reject(time, None)
reject(time, "25:00")
reject(datetime, None)
reject(datetime, float("nan"))
reject(datetime, "tomorrow")
reject(AwareDatetime, datetime(2024, 1, 1, tzinfo=Broken()))
reject(PastDatetime, "9000-01-01T00:00")
reject(FutureDatetime, "2000-01-01T00:00Z")
reject(NaiveDatetime, "2024-01-01T00:00Z")
reject(AwareDatetime, "2024-01-01T00:00")
reject(timedelta, None)
reject(timedelta, "soon")
reject(timedelta, '"soon"', "json")
try:
    SchemaValidator(core_schema.time_schema(tz_constraint=3600)).validate_python("10:00Z")
except ValidationError as error:
    print(error)
