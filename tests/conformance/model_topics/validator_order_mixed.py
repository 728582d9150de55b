# Annotated, field and model validators together, with inheritance.
from typing import Annotated

from annotated_types import Gt
from pydantic import AfterValidator, BaseModel, BeforeValidator, WrapValidator, field_validator, model_validator


def log(label):
    def step(value):
        print(label, end=' ')
        return value
    return step


def around(value, handler):
    print('(', end=' ')
    result = handler(value)
    print(')', end=' ')
    return result


class A(BaseModel):
    x: Annotated[int, AfterValidator(log('a1')), WrapValidator(around), BeforeValidator(log('b1')), Gt(0)]
    f1 = field_validator('x', mode='before')(log('fb'))
    f2 = field_validator('x')(log('fa'))
    m1 = model_validator(mode='before')(log('mb'))
    m2 = model_validator(mode='after')(log('ma'))


class B(A, validate_assignment=True):
    f1 = field_validator('x')(log('fb-overridden'))
    m3 = model_validator(mode='wrap')(around)


print(A(x=1))
b = B(x=1)
print()
b.x = 2
print(b)
