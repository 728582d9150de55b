# models_json_schema, ref templates and field titles.
import json
from typing import Annotated, Union
from pydantic import BaseModel, ConfigDict, Field, TypeAdapter, WithJsonSchema
from pydantic.json_schema import SkipJsonSchema, models_json_schema, Examples
class A(BaseModel):
    model_config = ConfigDict(field_title_generator=lambda n, i: n.upper(), model_title_generator=lambda c: f'T-{c.__name__}')
    n: Annotated[int, WithJsonSchema({'type': 'integer', 'examples': [1]})]
    hidden: SkipJsonSchema[int] = 1
    maybe: Union[int, SkipJsonSchema[None]] = None
    e: Annotated[str, Examples(['x'])] = ''
class B(BaseModel):
    a: A
keys, top = models_json_schema([(B, 'validation'), (A, 'serialization')], title='All', ref_template='#/c/{model}')
print(keys, json.dumps(top))
print(TypeAdapter(int | str | None).json_schema(union_format='primitive_type_array'))
