# Lazy iterables, round trips of `Json`, and serialization schemas written directly.
import warnings
from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any

from pydantic import BaseModel, Json, TypeAdapter
from pydantic_core import SchemaError, SchemaSerializer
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


lazy = TypeAdapter(Iterable[int]).dump_python(iter([1, "a", 3]), exclude={0})
print(type(lazy), lazy.index, iter(lazy) is lazy, repr(lazy)[:32])
attempt(lambda: next(lazy))
attempt(lambda: (lazy.index, list(lazy)))
print(list(TypeAdapter(Any).dump_python(n for n in [(1,)])), TypeAdapter(Any).dump_json(map(str, [1])))


class Feed(BaseModel):
    days: Iterable[date]
    row: Sequence[int] = (1, 2)
    raw: Json[dict[int, date]] = {1: date(2020, 1, 1)}


print(Feed(days=["2020-01-02"]).model_dump_json(round_trip=True))
print(Feed(days=["2020-01-02"]).model_dump(mode="json", exclude={"row": {0}}))
print(Feed(days=[]).model_dump(round_trip=True, exclude={"days"}))
show(TypeAdapter(dict[Json[int], Json]).serializer, {1: {"a": 2}}, round_trip=True)

for serialization in (
    cs.format_ser_schema("04d"), cs.format_ser_schema("04d", when_used="always"), cs.to_string_ser_schema(),
    cs.to_string_ser_schema(when_used="always"), cs.simple_ser_schema("str"), cs.simple_ser_schema("any"),
    cs.plain_serializer_function_ser_schema(lambda model, value: 1, is_field_serializer=True),
    cs.wrap_serializer_function_ser_schema(lambda value, handler: handler(value), schema=cs.str_schema()),
):
    schema = cs.int_schema(serialization=serialization)
    for value in 7, None:
        show(SchemaSerializer(schema), value)
    show(SchemaSerializer(cs.dict_schema(schema)), {7: 0})
show(SchemaSerializer(cs.any_schema(serialization=cs.format_ser_schema("d"))), "a")

entry = {"a": cs.typed_dict_field(cs.int_schema(), serialization_alias="A")}
for extra in "ignore", "forbid", "allow":
    extras_schema = cs.int_schema() if extra == "allow" else None
    show(SchemaSerializer(cs.typed_dict_schema(entry, extra_behavior=extra, extras_schema=extras_schema)), {"b": "s", "a": 1}, by_alias=True)
for schema in cs.list_schema(cs.arguments_schema([])), cs.union_schema([]), cs.definition_reference_schema("lost"):
    try:
        SchemaSerializer(schema)
    except SchemaError as e:
        print(e)
