# The name that each kind of core schema has in an unexpected-value warning.
import warnings
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple, TypedDict

from pydantic import BaseModel, TypeAdapter
from pydantic_core import SchemaSerializer
from pydantic_core import core_schema as cs


def attempt(dump):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            print("  ", repr(dump()))
        except Exception as e:
            print("  ", type(e).__name__, e)
    for warning in caught:
        print("  ", warning.category.__name__, warning.message)


def show(serializer, value, **options):
    attempt(lambda: serializer.to_python(value, **options))
    attempt(lambda: serializer.to_python(value, mode="json", **options))
    attempt(lambda: serializer.to_json(value, **options))


class Wind(Enum):
    NORTH = 1


class Buoy(BaseModel):
    depth: int = 1


@dataclass
class Flag:
    colour: str


class Bearing(NamedTuple):
    degrees: int


class Chart(TypedDict):
    scale: int


def keep(value):
    return value


def pass_on(value, handler):
    return handler(value)


number, text = cs.int_schema(), cs.str_schema()
schemas = [
    cs.none_schema(), cs.bool_schema(), number, cs.float_schema(), cs.decimal_schema(),
    cs.fraction_schema(), cs.complex_schema(), text, cs.bytes_schema(), cs.date_schema(),
    cs.time_schema(), cs.datetime_schema(), cs.timedelta_schema(), cs.uuid_schema(),
    cs.url_schema(), cs.multi_host_url_schema(), cs.literal_schema([1, "a", None, Wind.NORTH]),
    cs.missing_sentinel_schema(), cs.missing_sentinel_schema(schema=number), cs.ellipsis_schema(),
    cs.enum_schema(Wind, list(Wind)), cs.is_instance_schema(int), cs.callable_schema(),
    cs.list_schema(), cs.deque_schema(number), cs.tuple_schema([]), cs.tuple_schema([number, text]),
    cs.tuple_schema([number, text], variadic_item_index=1), cs.set_schema(number),
    cs.frozenset_schema(number), cs.generator_schema(number), cs.dict_schema(text, number),
    cs.ordered_dict_schema(text, number), cs.counter_schema(text, number),
    cs.no_info_after_validator_function(keep, number), cs.no_info_plain_validator_function(keep),
    cs.with_default_schema(number, default=1), cs.nullable_schema(number),
    cs.union_schema([number, text]), cs.tagged_union_schema({"a": number, "b": text}, "kind"),
    cs.chain_schema([text, number]), cs.lax_or_strict_schema(text, number),
    cs.json_or_python_schema(text, number), cs.custom_error_schema(number, "int_type"),
    cs.json_schema(number), cs.call_schema(cs.arguments_schema([]), keep, return_schema=number),
    cs.any_schema(serialization=cs.plain_serializer_function_ser_schema(keep)),
    cs.int_schema(serialization=cs.wrap_serializer_function_ser_schema(pass_on)),
    cs.any_schema(serialization=cs.format_ser_schema("d")),
    cs.any_schema(serialization=cs.to_string_ser_schema()),
    cs.definitions_schema(cs.definition_reference_schema("n"), [cs.int_schema(ref="n")]),
    *(TypeAdapter(cls).core_schema for cls in (Buoy, Flag, Bearing, Chart)),
]
for schema in schemas:
    print(schema["type"])
    attempt(lambda: SchemaSerializer(cs.list_schema(schema)).to_python(5))
    show(SchemaSerializer(schema), b"z")
    attempt(lambda: SchemaSerializer(schema).to_json(None))
