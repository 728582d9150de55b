# JSON Schema of functions' arguments and of core schemas written directly.
from typing import Annotated, Unpack

from pydantic import Field, PydanticInvalidForJsonSchema, TypeAdapter
from pydantic.json_schema import GenerateJsonSchema
from pydantic_core import core_schema as cs
from typing_extensions import TypedDict


class Options(TypedDict):
    loud: bool


def keywords(first_name: str, *, count: Annotated[int, Field(alias="N")] = 1): ...
def positional(a: int, /, b: str = "b", *rest: float): ...
def open_ended(a, **others: int): ...
def unpacked(**options: Unpack[Options]): ...
def impossible(a: int, /, *, b: int): ...


for function in keywords, positional, open_ended, unpacked, impossible:
    try:
        print(TypeAdapter(function).json_schema())
    except PydanticInvalidForJsonSchema as e:
        print(e)

number, text = cs.int_schema(), cs.str_schema()
parameter = cs.arguments_v3_parameter
for schema in (
    cs.chain_schema([text, number]), cs.lax_or_strict_schema(text, number), cs.lax_or_strict_schema(text, number, strict=True),
    cs.json_or_python_schema(text, number), cs.custom_error_schema(number, "int_type"), cs.json_schema(),
    cs.tuple_schema([number, text, number], variadic_item_index=1), cs.tuple_schema([number, text], variadic_item_index=1),
    cs.union_schema([(number, "n"), number]), cs.nullable_schema(cs.none_schema()), cs.is_subclass_schema(int),
    cs.is_instance_schema(int), cs.no_info_plain_validator_function(int), cs.ellipsis_schema(),
    cs.int_schema(serialization=cs.to_string_ser_schema()), cs.int_schema(serialization=cs.format_ser_schema("d")),
    cs.int_schema(metadata={"pydantic_js_updates": {"title": "T"}, "pydantic_js_extra": {"x": (1,)}}),
    cs.typed_dict_schema({"a": cs.typed_dict_field(number, required=False)}, extra_behavior="allow", extras_schema=text),
    cs.typed_dict_schema({}, config={"extra_fields_behavior": "forbid"}),
    cs.tagged_union_schema({"a": number, 1: text}, [["x", 0], ["y"]]),
    cs.definitions_schema(cs.list_schema(cs.definition_reference_schema("n")), [cs.int_schema(ref="n"), cs.callable_schema(ref="unused")]),
    cs.arguments_schema([cs.arguments_parameter("a", number)], metadata={"pydantic_js_prefer_positional_arguments": True}),
    cs.arguments_v3_schema([parameter("a", number), parameter("rest", text, mode="var_args"), parameter("others", text, mode="var_kwargs_uniform")]),
):
    for mode in "validation", "serialization":
        try:
            print(GenerateJsonSchema().generate(schema, mode))
        except PydanticInvalidForJsonSchema as e:
            print(e.message)
