# Deprecated fields warn when read and are marked in the schema.
import warnings
from typing import Annotated
from typing_extensions import deprecated
from pydantic import BaseModel, Field, computed_field, model_validator
class M(BaseModel):
    a: Annotated[int, Field(deprecated='a is old')]
    b: Annotated[int, deprecated('b is old')]
    c: int = Field(deprecated=True)
    @computed_field
    @property
    @deprecated('d is old')
    def d(self) -> int: return 1
    @model_validator(mode='after')
    def quiet(self):
        with warnings.catch_warnings():
            warnings.simplefilter('ignore', DeprecationWarning)
            self.a = self.a * 2
        return self
with warnings.catch_warnings(record=True) as w:
    warnings.simplefilter('always')
    m = M(a=1, b=2, c=3)
    print(m.a, m.b, m.c, m.d)
print([str(x.message) for x in w], M.model_json_schema(mode='serialization'))
