# Secrets of any type.
from datetime import date
from typing import Annotated
from pydantic import BaseModel, Field, Secret, SecretBytes, SecretStr, ValidationError, field_serializer
class Pay(Secret[float]):
    def _display(self) -> str: return '$***'
class M(BaseModel):
    p: Pay
    d: Secret[date]
    n: Secret[Annotated[int, Field(gt=0)]]
    b: SecretBytes
    s: SecretStr = Field(min_length=2)
    @field_serializer('b', when_used='json')
    def show(self, v): return v.get_secret_value()
m = M(p=1, d='2020-01-01', n=1, b=b'b', s='ss')
print(m, m.model_dump(), m.model_dump_json(), m.d.get_secret_value(), M.model_json_schema())
try:
    M(p='x', d=1, n=0, b=1, s='s')
except ValidationError as e:
    print(e)
