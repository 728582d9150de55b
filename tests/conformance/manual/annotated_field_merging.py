# Several Field calls on one field.
from typing import Annotated
from pydantic import BaseModel, Field
A = Annotated[int, Field(gt=0, description='a', json_schema_extra={'x': 1})]
class M(BaseModel):
    a: Annotated[A, Field(lt=9, json_schema_extra={'y': 2})] = Field(1, title='T')
    b: A | None = None
    c: list[A] = Field([], json_schema_extra=lambda s: s.pop('default'))
class S(M):
    a: Annotated[A, Field(3)]
print(M.model_fields['a'], S.model_fields['a'], M.model_json_schema(), sep='\n')
