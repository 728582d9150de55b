# GetPydanticSchema, InstanceOf, SkipValidation and ValidateAs.
from typing import Annotated
from pydantic_core import core_schema as cs
from pydantic import BaseModel, GetPydanticSchema, InstanceOf, SkipValidation, ValidateAs, ValidationError, TypeAdapter
class Fruit:
    def __init__(self, n=0): self.n = n
    def __repr__(self): return f'Fruit({self.n})'
class Shape(BaseModel):
    n: int
class M(BaseModel):
    a: Annotated[str, GetPydanticSchema(lambda t, h: cs.no_info_after_validator_function(lambda x: x * 2, h(t)))]
    b: list[InstanceOf[Fruit]]
    c: list[SkipValidation[str]]
    d: Annotated[Fruit, ValidateAs(Shape, lambda s: Fruit(s.n))]
print(M(a='ab', b=[Fruit()], c=[1], d={'n': '2'}))
try:
    M(a='', b=['x'], c=[], d={})
except ValidationError as e:
    print(e)
