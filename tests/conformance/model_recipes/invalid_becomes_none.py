# A wrap validator on every field that falls back to its default.
from datetime import date

from pydantic import BaseModel, Field, ValidationError, field_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Forgiving(BaseModel):
    a: int = -1
    b: list[date] = Field(default_factory=list)
    c: bool

    @field_validator('*', mode='wrap')
    @classmethod
    def fall_back(cls, value, handler, info):
        try:
            return handler(value)
        except ValidationError as error:
            field = cls.model_fields[info.field_name]
            print(info.field_name, error.errors()[0]['type'], error.title)
            if field.is_required():
                raise
            return field.get_default(call_default_factory=True)


print(Forgiving(a='x', b=['y'], c='on'))
attempt(lambda: Forgiving(c='z'))
