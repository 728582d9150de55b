# Subclasses of GenerateJsonSchema.
import json
from typing import Callable
from pydantic_core import PydanticOmit
from pydantic import BaseModel, Field
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
class Mine(GenerateJsonSchema):
    def generate(self, schema, mode='validation'):
        out = super().generate(schema, mode=mode)
        out['$schema'] = self.schema_dialect
        return out
    def handle_invalid_for_json_schema(self, schema, error_info: str) -> JsonSchemaValue:
        raise PydanticOmit
    def sort(self, value, parent_key=None):
        return value
class M(BaseModel):
    z: str = Field(json_schema_extra={'c': 1, 'a': 2})
    f: Callable = len
print(json.dumps(M.model_json_schema(schema_generator=Mine), indent=2))
