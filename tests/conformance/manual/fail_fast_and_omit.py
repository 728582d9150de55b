# FailFast, OnErrorOmit and exclude_if.
from typing import Annotated
from pydantic import BaseModel, FailFast, Field, OnErrorOmit, ValidationError
class M(BaseModel):
    a: Annotated[list[int], FailFast()] = []
    b: list[OnErrorOmit[int]] = []
    c: int = Field(0, exclude_if=lambda v: v == 0)
    d: int = Field(default_factory=lambda data: len(data['a']))
print(M(b=[1, 'x', 2]).model_dump(), M.model_json_schema(mode='serialization'))
try:
    M(a=['x', 'y'])
except ValidationError as e:
    print(e)
