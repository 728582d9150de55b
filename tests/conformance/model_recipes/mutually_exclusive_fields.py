# Exactly one of several fields, reported as several errors.
from pydantic import BaseModel, ValidationError, model_validator
from pydantic_core import InitErrorDetails, PydanticCustomError


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Contact(BaseModel):
    email: str | None = None
    phone: str | None = None

    @model_validator(mode='after')
    def exactly_one(self):
        if len(self.model_fields_set) != 1:
            raise ValidationError.from_exception_data(type(self).__name__, [
                InitErrorDetails(type=PydanticCustomError('one_of', 'Give one of {n}', {'n': 2}), loc=(name,), input=getattr(self, name))
                for name in type(self).model_fields])
        return self


class Book(BaseModel):
    contacts: list[Contact]


attempt(lambda: Book(contacts=[{'email': 'a'}, {}]))
