# Addresses, interfaces and networks of either IP version.
from ipaddress import IPv4Address, IPv4Network, IPv6Interface

from pydantic import IPvAnyAddress, IPvAnyInterface, IPvAnyNetwork, TypeAdapter, ValidationError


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


attempt(IPvAnyAddress, '10.0.0.1', '::1', 1, 2**32, b'\0\0\0\1', IPv4Address(5), '10.0.0', None)
attempt(IPvAnyInterface, '10.0.0.1/8', ('::1', 64), 'x')
attempt(IPvAnyNetwork, '10.0.0.0/8', '2001:db8::/32', '10.0.0.1/8')
attempt(IPv4Address, '10.0.0.1', '::1')
attempt(IPv4Network, '10.0.0.0/8', strict=True)
attempt(IPv6Interface, '::1/64', 'x')
describe(IPvAnyAddress, IPvAnyInterface, IPvAnyNetwork)
print(repr(IPvAnyAddress('::1')))
show(lambda: IPvAnyNetwork('x'))
