# Aliases, paths, extras and defaults, alike and unalike in models, typed dicts and calls.
from pydantic_core import ArgsKwargs, SchemaValidator, ValidationError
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


def seen(value, info):
    return value, info.field_name, info.data and dict(info.data)


number = cs.int_schema()
watched = cs.with_info_after_validator_function(seen, number)
derived = cs.with_default_schema(watched, default_factory=len, default_factory_takes_data=True)
checked = cs.with_default_schema(watched, default="7", validate_default=True)
paths = [["A"], ["nested", "a"], ["items", -1]]
values = [{}, {"A": 1, "a": 2}, {"a": "x", "b": 1}, {"nested": {"a": "x"}}, {"items": [0, 1], 2: 3}]
texts = ['{"A": 1, "A": 2, "z": 1, "z": 2}', "[1]"]
for extra in "ignore", "forbid":
    config = {"extra_fields_behavior": extra, "validate_by_name": extra == "forbid"}
    fields = {"a": cs.typed_dict_field(number, validation_alias=paths)}
    fields |= {"b": cs.typed_dict_field(derived), "c": cs.typed_dict_field(checked)}
    grid(cs.typed_dict_schema(fields, config=config), values, texts)
    fields = {"a": cs.model_field(number, validation_alias=paths)}
    fields |= {"b": cs.model_field(derived), "c": cs.model_field(checked)}
    only_fields = cs.no_info_after_validator_function(lambda parts: parts[0], cs.model_fields_schema(fields))
    grid(only_fields, values, texts, config)

calls = [ArgsKwargs(()), ArgsKwargs(("1", 2, "x"), {"B": 1}), ArgsKwargs((1,), {"B": "2", "z": "3"})]
first = cs.arguments_parameter("a", number, mode="positional_only")
second = cs.arguments_parameter("b", number, alias="B")
grid(cs.arguments_schema([first, second]), calls, ["[1, 2]"])
grid(cs.arguments_schema([first, second], var_args_schema=number, var_kwargs_schema=number), calls)
rest = cs.arguments_v3_parameter("rest", number, mode="var_args")
grid(cs.arguments_v3_schema([first, second, rest]), calls + [{"a": 1, "B": 2, "rest": ["3"]}, {"z": 1}])
