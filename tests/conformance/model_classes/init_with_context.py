# Passing a validation context through __init__.
from contextvars import ContextVar

from pydantic import BaseModel, field_validator


current = ContextVar('current', default=None)


class Scaled(BaseModel):
    n: int

    def __init__(self, /, **data):
        self.__pydantic_validator__.validate_python(data, self_instance=self, context=current.get())

    @field_validator('n')
    @classmethod
    def scale(cls, value, info):
        return value * (info.context or 1)


print(Scaled(n=2))
token = current.set(3)
print(Scaled(n=2))
current.reset(token)
