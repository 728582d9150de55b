# Json parses text into a type; JsonValue takes whatever JSON can hold.
from typing import Annotated, Any

from pydantic import BaseModel, Json, JsonValue, TypeAdapter, ValidationError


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


class Point(BaseModel):
    x: int


class Message(BaseModel):
    payload: Json[list[Point]]
    extra: Json = None
    anything: JsonValue = None


class Word(str):
    pass


attempt(Json, '{"a": [1]}', b'1', '{', 5)
attempt(Json[list[int]], '[1, "2"]', '[1, "x"]', [1])
attempt(Annotated[Any, Json()], 'null')
attempt(JsonValue, {'a': [1, 2.5, None, True, 'x']}, Word('w'), (1,), {'a': {1: b'b'}})
describe(Json, Json[int])
message = Message(payload='[{"x": "1"}]', extra='true')
print(message, message.model_dump_json(), message.model_dump(round_trip=True), Message.model_fields['payload'], sep='\n')
print(Message.model_json_schema(), Message.model_json_schema(mode='serialization'), sep='\n')
print(Json[int], Json[int] == Json[int], JsonValue, TypeAdapter(JsonValue).validate_json('[{"a": 1}]'))
