# The dicts that core_schema gives, and the errors of schemas that cannot be built.
from pydantic_core import SchemaError, SchemaValidator
from pydantic_core import core_schema as cs

number = cs.int_schema()
print(cs.decimal_schema(le=2, gt=1, ref="price", strict=None))
print(cs.datetime_schema(tz_constraint="aware"))
print(cs.tuple_positional_schema([number], extras_schema=cs.str_schema()), cs.tuple_variable_schema())
print(cs.with_default_schema(number, default=None, on_error="default"))
print(cs.with_info_wrap_validator_function(len, number, metadata={"note": 1}))
print(cs.arguments_schema([cs.arguments_parameter("a", number)]), cs.format_ser_schema("d"))
print(cs.CoreConfig(title="Oven"), cs.plain_serializer_function_ser_schema(str, when_used="json"))

for schema in (
    {"type": "unheard-of"},
    {"type": "nullable"},
    cs.invalid_schema(),
    cs.list_schema(cs.int_schema(gt="high")),
    cs.int_schema(multiple_of=0),
    cs.str_schema(min_length="one"),
    cs.str_schema(pattern="(?=a)"),
    cs.union_schema([]),
    cs.definition_reference_schema("nowhere"),
    cs.with_default_schema(number, on_error="default"),
    cs.model_fields_schema({"when": cs.model_field(cs.date_schema(gt="soon"))}),
    cs.model_fields_schema({}, extras_schema=number),
    cs.custom_error_schema(number, "greater_than"),
):
    try:
        SchemaValidator(schema)
    except SchemaError as error:
        print(error)
