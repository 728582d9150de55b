# Classes with `__get_validators__` and `__modify_schema__`.
from typing import Generic, TypeVar
from pydantic import BaseModel, ConstrainedInt, ConstrainedStr, ValidationError
from pydantic.validators import str_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class Code(str):
    @classmethod
    def __get_validators__(cls):
        yield str_validator
        yield cls.validate

    @classmethod
    def __modify_schema__(cls, field_schema, field):
        field_schema.update(pattern='^[A-Z]+$', examples=[field.name])

    @classmethod
    def validate(cls, v, field, config):
        if not v.isalpha():
            raise TypeError(f'{field.name} wants letters')
        return cls(v.upper())


class Slug(ConstrainedStr):
    max_length = 4
    regex = '^[a-z]+$'

    @classmethod
    def validate(cls, value):
        return super().validate(value) + '!'


class Even(ConstrainedInt):
    ge = 0

    @classmethod
    def __get_validators__(cls):
        yield from super().__get_validators__()
        yield lambda v: v * 2


class Aged(Generic[T]):
    def __init__(self, value):
        self.value = value

    @classmethod
    def __get_validators__(cls):
        yield cls.validate

    @classmethod
    def validate(cls, v, field):
        if not field.sub_fields:
            return v
        value, error = field.sub_fields[0].validate(v, {}, loc='value')
        if error:
            raise ValidationError([error], cls)
        return value


class Model(BaseModel):
    code: Code
    slug: Slug = 'a'
    even: Even = 0
    aged: Aged[float] = None


attempt(lambda: Model(code='ab', slug='abc', even='2', aged='1'))
attempt(lambda: Model(code=1, slug='AB', even=-1, aged='x'))
print(Model.schema(), Model.__fields__['aged'])
