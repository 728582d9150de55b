# The order of annotated and unannotated fields, and of their errors.
from pydantic import BaseModel, ValidationError, validator


class Model(BaseModel):
    a: int
    b = 2
    c: int = 1
    d = 0
    e: float

    @validator('*')
    def seen(cls, v, values, field):
        print(field.name, list(values))
        return v


class Child(Model):
    z: int = 0
    a: str


print(list(Model.__fields__), list(Child.__fields__), Model(e=2, b=3, a=1).dict(), Child(a=1, e=1))
try:
    Model(a='x', b='x', c='x', d='x', e='x')
except ValidationError as error:
    print([e['loc'] for e in error.errors()])
