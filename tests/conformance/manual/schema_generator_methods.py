# Overriding single methods of GenerateJsonSchema.
import warnings
from pydantic import BaseModel, TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, PydanticJsonSchemaWarning, DEFAULT_REF_TEMPLATE, model_json_schema, JsonSchemaMode
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class G(GenerateJsonSchema):
    ignored_warning_kinds = set()
    def field_title_should_be_set(self, schema): return False
    def nullable_schema(self, schema): return {**self.generate_inner(schema['schema']), 'nullable': True}
    def normalize_name(self, name): return super().normalize_name(name).lower()
    def int_schema(self, schema): return super().int_schema(schema) | {'mode': self.mode}
class I(BaseModel):
    n: int | None = None
class M(BaseModel):
    i: I
    o: object = object()
with warnings.catch_warnings(record=True) as w:
    warnings.simplefilter('always')
    print(model_json_schema(M, schema_generator=G), DEFAULT_REF_TEMPLATE, JsonSchemaMode)
print([x.category for x in w])
g = GenerateJsonSchema()
print(g.generate(TypeAdapter(int).core_schema), g.ValidationsMapping.numeric)
show(lambda: g.generate(TypeAdapter(int).core_schema))
print(TypeAdapter.json_schemas([('a', 'validation', TypeAdapter(I))]))
