# A type that edits its resolved JSON Schema.
import json
from dataclasses import dataclass
from pydantic_core import core_schema as cs
from pydantic import BaseModel, GetCoreSchemaHandler, GetJsonSchemaHandler, TypeAdapter
@dataclass
class Spot:
    x: int
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler: GetCoreSchemaHandler):
        return cs.typed_dict_schema({'x': cs.typed_dict_field(cs.int_schema())})
    @classmethod
    def __get_pydantic_json_schema__(cls, schema, handler: GetJsonSchemaHandler):
        out = handler.resolve_ref_schema(handler(schema))
        out['examples'] = [{'x': 1}]
        return out
class M(BaseModel):
    s: Spot
    @classmethod
    def __get_pydantic_json_schema__(cls, schema, handler):
        out = handler(schema)
        handler.resolve_ref_schema(out)['title'] = 'Edited'
        return out
print(json.dumps(TypeAdapter(list[M]).json_schema()), M(s={'x': '1'}))
