# Base64 types, and encoders of a script's own.
from typing import Annotated

from pydantic import Base64Bytes, Base64Str, Base64UrlBytes, Base64UrlStr, EncodedBytes, EncodedStr, EncoderProtocol
from pydantic import Base64Encoder, TypeAdapter, ValidationError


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


class Hex(EncoderProtocol):
    @classmethod
    def decode(cls, data):
        return bytes.fromhex(data.decode())

    @classmethod
    def encode(cls, value):
        return value.hex().encode()

    @classmethod
    def get_json_format(cls):
        return 'hex'


attempt(Base64Bytes, b'aGk=', 'aGk=\n', 'aGk', 'a', 5)
attempt(Base64Str, 'w6k=', b'aGk=', '/w==')
attempt(Base64UrlBytes, 'Pz8_', 'Pz8/')
attempt(Base64UrlStr, 'Pj4-')
attempt(Annotated[str, EncodedStr(Hex)], '6869', 'zz')
describe(Base64Bytes, Base64UrlStr, Annotated[bytes, EncodedBytes(encoder=Hex)])
print(Base64Str, Base64Encoder.encode(b'hi'), EncodedStr(Hex) == EncodedStr(Hex), len({Base64Str, Base64Bytes}))
show(lambda: TypeAdapter(Annotated[int, EncodedStr(Hex)]))
