# Causes and notes of errors raised around models.
from pydantic import BaseModel, ValidationError, field_validator


class Checked(BaseModel, validation_error_cause=True, hide_input_in_errors=True, frozen=True):
    a: int = 0
    _p: int

    @field_validator('a')
    def fail(cls, value):
        raise ValueError('inner')


try:
    Checked(a=1)
except ValidationError as error:
    print(error, repr(error.__cause__), error.__cause__.exceptions[0].__notes__)


try:
    Checked().a = 'secret'
except ValidationError as error:
    print(error, error.errors())


try:
    Checked()._p
except AttributeError as error:
    print(error, repr(error.__cause__), error.name)


try:
    Checked.zzz
except AttributeError as error:
    print(error.args)
