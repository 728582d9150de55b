# Type variables pass through subclasses, with validators and config.
from pydantic import BaseModel, Field, field_validator


class Base[T, U](BaseModel, str_to_upper=True):
    a: T = Field(description='first')
    b: dict[str, U] = {}

    @field_validator('a')
    @classmethod
    def seen(cls, value):
        print('seen by', cls.__name__)
        return value


class Half[V](Base[str, list[V]]):
    c: V | None = None


class Full(Half[int]):
    pass


print(Half.model_fields, Full.model_fields, sep='\n')
print(repr(Full(a='x', b={'k': ['1']}, c='2')), [base.__name__ for base in Full.__mro__])
