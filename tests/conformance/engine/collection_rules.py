# Lengths, fail_fast, omitted items and partial input, in every kind of collection.
from collections import OrderedDict, deque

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


number, text = cs.int_schema(), cs.str_schema()
omitting = cs.with_default_schema(number, on_error="omit")
values = [[], ["1", 2], ["x", "y", 3], [1, 1, 1], (1,), {1}, deque([1], 3), range(4), "ab", {1: 2}]
for kind in cs.list_schema, cs.set_schema, cs.frozenset_schema, cs.deque_schema:
    grid(kind(number, min_length=1, max_length=2), values, ["[1]", "{}"])
    grid(kind(number, fail_fast=True), values[2:3])
    grid(kind(omitting), values[2:3])
    grid(kind(number), [[1, "x"], ["x", 1]], ['[1, "x'], allow_partial="trailing-strings")

grid(cs.tuple_schema([number, cs.with_default_schema(text, default="d")]), values)
grid(cs.tuple_schema([number, text, number], variadic_item_index=1), [[1], [1, 2], [1, "a", "b", 2]])

mappings = [{"a": "1"}, {1: "x", "b": "y"}, OrderedDict(a=1), {"a": 1, "b": 2, "c": 3}, [("a", 1)]]
for kind in cs.dict_schema, cs.ordered_dict_schema, cs.counter_schema:
    grid(kind(text, number, max_length=2), mappings, ['{"a": 1, "a": 2}'])
grid(cs.dict_schema(text, number, fail_fast=True), mappings[:2])
grid(cs.dict_schema(number, number), texts=['{"1": 2}', '{"x": 2}'])

lazy = SchemaValidator(cs.generator_schema(number, max_length=2)).validate_python(["1", "x", 3])
print(lazy, [outcome(next, lazy) for _ in range(3)], lazy.index)
