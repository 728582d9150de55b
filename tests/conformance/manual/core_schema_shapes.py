# Core schemas as tests look at them.
from typing import Annotated, Optional
from pydantic import BaseModel, Field, TypeAdapter
class M(BaseModel):
    a: Annotated[Optional[int], Field(gt=1)] = None
s = M.__pydantic_core_schema__
print(s['type'], s['config'], s['schema']['fields']['a']['schema'], s['ref'].split(':')[0], sorted(s))
print(TypeAdapter(dict[str, tuple[int, ...]]).core_schema, TypeAdapter(int).validator.title, TypeAdapter(Annotated[int, Field(3)]).get_default_value())
print(type(M.__pydantic_validator__).__name__, type(M.__pydantic_serializer__).__name__, TypeAdapter(M).validator is M.__pydantic_validator__)
