# Error dicts compared with objects that match loosely.
from pydantic import BaseModel, ValidationError, field_validator
class HasRepr:
    def __init__(self, r): self.r = r
    def __eq__(self, o): return repr(o) == self.r
class M(BaseModel):
    a: int
    b: int
    @field_validator('a')
    def x(cls, v): assert v > 1
    @field_validator('b')
    def y(cls, v): raise ValueError()
try:
    M(a=1, b=1)
except ValidationError as e:
    print(e.errors()[0]['ctx'] == {'error': HasRepr('AssertionError()')}, e.json(include_url=False), e.errors(include_context=False, include_input=False))
