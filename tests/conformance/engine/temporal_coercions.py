# Dates, times and durations from text, numbers and each other.
from datetime import date, datetime, time, timedelta

from pydantic_core import SchemaValidator, ValidationError
from pydantic_core import core_schema as cs


def outcome(validate, value, **options):
    try:
        return repr(validate(value, **options))
    except ValidationError as error:
        return " ".join(f"{item['type']}{list(item['loc']) or str()}" for item in error.errors())


def grid(schema, values=(), texts=(), config=None, **options):
    """Prints what the schema makes of each Python value and JSON text, lax and then strict."""
    validator = SchemaValidator(schema, config)
    print("==", validator.title)
    for validate, inputs in (validator.validate_python, values), (validator.validate_json, texts):
        for value in inputs:
            results = [outcome(validate, value, strict=strict, **options) for strict in (False, True)]
            print(repr(value), *results, sep=" | ")


values = ["2020-01-02", "2020-01-02T00:00:00+01:00", "2020-01-02 03:04Z", "03:04:05.1234567"]
values += ["0000-01-01", "86400", "-P1DT1.5S", 86400, -1.5, 1654646400000, 1e20, True]
values += [b"2020-01-02", date(2020, 1, 2), datetime(2020, 1, 2), time(1), timedelta(1)]
texts = ['"2020-01-02"', '"2020-01-02T00:00:00"', '"P1D"', "86400", "1.5"]
for schema in cs.date_schema(), cs.datetime_schema(), cs.time_schema(), cs.timedelta_schema():
    grid(schema, values, texts)
grid(cs.datetime_schema(), [86400000], config={"val_temporal_unit": "milliseconds"})
grid(cs.time_schema(microseconds_precision="error"), ["03:04:05.1234567"])
grid(cs.timedelta_schema(gt=timedelta(0), multiple_of=timedelta(hours=1)), [0, 60, 7200])
