# Plain mixins give annotations, defaults and Field objects.
from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Stamped:
    created: int = Field(0, ge=0)
    _token: str = 't'
    untyped = 1


class A(Stamped, BaseModel):
    name: str = ''


class B(BaseModel, Stamped):
    pass


print(A.model_fields, B(created='1'), A().untyped, A.__private_attributes__, A()._token, type(A.created).__name__)
attempt(lambda: B(created=-1))
attempt(lambda: setattr(A(), 'untyped', 2))
