# ImportString finds modules and their members, and says why it cannot.
import math
from typing import Annotated, Callable

from pydantic import Field, ImportString, TypeAdapter, ValidationError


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


attempt(ImportString, 'math.pi', 'math:cos', 'decimal.Decimal', 'json.decoder.JSONDecoder', 5, math.sin)
attempt(ImportString, 'nowhere', 'nowhere.thing', 'math:nothing', 'a:b:c', ':a', '')
attempt(ImportString[Annotated[float, Field(gt=3)]], 'math.pi', 'math.e')
attempt(ImportString[Callable], 'math.e')
describe(ImportString, ImportString[int])
print(ImportString[int], TypeAdapter(ImportString).dump_json(math))
