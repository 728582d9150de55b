# Two fields that must match, one of them secret.
from pydantic import BaseModel, EmailStr, Field, SecretStr, ValidationInfo, field_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Signup(BaseModel, hide_input_in_errors=True):
    email: EmailStr
    password: SecretStr = Field(min_length=4)
    repeat: SecretStr = Field(exclude=True, repr=False)

    @field_validator('repeat')
    @classmethod
    def same(cls, value: SecretStr, info: ValidationInfo):
        if 'password' in info.data and value != info.data['password']:
            raise ValueError('passwords differ')
        return value


print(Signup(email='Ann <a@example.com>', password='abcd', repeat='abcd').model_dump())
attempt(lambda: Signup(email='a@', password='abc', repeat='x'))
attempt(lambda: Signup(email='a@example.com', password='abcd', repeat='x'))
