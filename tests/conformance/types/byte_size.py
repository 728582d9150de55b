# ByteSize reads units and writes them back.
import re

from pydantic import ByteSize, TypeAdapter, ValidationError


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


class Blocks(ByteSize):
    byte_sizes = {'b': 1, 'block': 512}
    byte_string_pattern = r'^(\d+) ?(\w+)?$'
    byte_string_re = re.compile(byte_string_pattern)


attempt(ByteSize, 5, '5', '1.5 KiB', '2kb', '3 M', '8bit', '.5gibit', 1.0, -1, '-1', 'lots', '1 bananas', None, '1.5')
attempt(Blocks, '2 block', '1kb')
describe(ByteSize)
print(ByteSize.byte_sizes)
for size in map(ByteSize, (0, 999, 1024, 1_500_000, 2**70)):
    print(size.human_readable(), size.human_readable(decimal=True, separator=' '), size.to('MiB'), type(size).__name__)
show(lambda: ByteSize(1).to('pages'))
