# Validators overridden, reused and stacked.
from pydantic import BaseModel, field_validator, model_validator
log = []
class A(BaseModel):
    x: list = []
    @field_validator('*', mode='before')
    @classmethod
    def one(cls, v): log.append(f'A.one {cls.__name__}'); return v
    @field_validator('x')
    @staticmethod
    def two(v): log.append('A.two'); return v
    @model_validator(mode='wrap')
    @classmethod
    def w(cls, v, h, info): log.append(repr(info)); return h(v)
class B(A):
    @classmethod
    def one(cls, v): log.append('B.one'); return super().one(v)
B(x=[])
print(log, A.one(1))
