# UUID versions, past and future, zones, paths, OnErrorOmit, FailFast and GetPydanticSchema.
from datetime import date, datetime
from typing import Annotated
from uuid import UUID

from pydantic import UUID1, UUID4, UUID7, AwareDatetime, FutureDate, FutureDatetime, NaiveDatetime, PastDate, PastDatetime
from pydantic import DirectoryPath, FailFast, Field, FilePath, GetPydanticSchema, NewPath, OnErrorOmit, Strict, TypeAdapter, ValidationError
from pydantic.types import UuidVersion


def attempt(annotation, *inputs, **options):
    adapter = TypeAdapter(annotation)
    for value in inputs:
        try:
            result = adapter.validate_python(value, **options)
            print(repr(result), repr(adapter.dump_python(result)), adapter.dump_json(result))
        except ValidationError as error:
            print(error.title, error.errors(include_url=False))


def outline(schema):
    if isinstance(schema, dict):
        return {key: outline(value) for key, value in schema.items() if key not in ('metadata', 'ref', 'schema_ref')}
    if isinstance(schema, (list, tuple)):
        return [outline(item) for item in schema]
    return schema.__name__ if callable(schema) else schema


def describe(*annotations):
    for adapter in map(TypeAdapter, annotations):
        print(outline(adapter.core_schema))
        print(adapter.json_schema(), adapter.json_schema(mode='serialization'))


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


RANDOM = '8a1f6c52-93b0-4f0e-9d5c-0123456789ab'
attempt(UUID4, RANDOM, UUID(int=1), 'nope')
attempt(UUID1, RANDOM)
attempt(Annotated[UUID4, Strict()], RANDOM)
attempt(PastDate, '2000-01-01', '2999-01-01')
attempt(FutureDate, '2000-01-01', date(2999, 1, 1))
attempt(PastDatetime, '2000-01-01T00:00Z', '2999-01-01T00:00')
attempt(Annotated[datetime, FutureDatetime()], 0)
attempt(AwareDatetime, '2000-01-01T00:00+01:00', '2000-01-01T00:00')
attempt(Annotated[NaiveDatetime, Field(gt=datetime(2001, 1, 1))], '2002-01-01T00:00Z', '2000-01-01')
attempt(list[OnErrorOmit[int]], [1, 'x', '3'])
attempt(Annotated[list[int], FailFast()], ['x', 'y'])
attempt(Annotated[str, GetPydanticSchema(lambda source, handler: handler(int))], '5')
describe(UUID7, PastDate, Annotated[date, FutureDate()], AwareDatetime, FutureDatetime, list[OnErrorOmit[int]])
describe(Annotated[int, GetPydanticSchema(get_pydantic_json_schema=lambda schema, handler: {'type': 'number'})])
print([TypeAdapter(annotation).json_schema() for annotation in (FilePath, DirectoryPath, NewPath)])
print(UUID4, FilePath, PastDate, PastDate(), OnErrorOmit[int], GetPydanticSchema())
show(lambda: TypeAdapter(Annotated[str, UuidVersion(4)]))
show(lambda: TypeAdapter(Annotated[int, AwareDatetime()]))
show(lambda: TypeAdapter(Annotated[datetime, PastDate]))
