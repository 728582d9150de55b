# Validators and serializers made from core schemas.
from pydantic_core import SchemaSerializer, SchemaValidator, ValidationError, core_schema as cs, to_json, to_jsonable_python
s = cs.typed_dict_schema({'a': cs.typed_dict_field(cs.with_default_schema(cs.int_schema(ge=1), default=1), serialization_alias='A'),
    'b': cs.typed_dict_field(cs.tuple_schema([cs.str_schema(), cs.float_schema()], variadic_item_index=1))})
v = SchemaValidator(s)
x = v.validate_json('{"b": ["x", 1, 2]}')
print(s, x, v.isinstance_python({}), SchemaSerializer(s).to_json(x, by_alias=True), to_json({1: {2}}, indent=1), to_jsonable_python(object(), fallback=lambda _: 'o'))
try:
    v.validate_python({'a': 0, 'b': []})
except ValidationError as e:
    print(e)
