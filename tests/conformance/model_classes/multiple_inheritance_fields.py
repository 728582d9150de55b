# The order and defaults of fields from several bases and mixins.
import dataclasses

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Stamp:
    at: int = 5


@dataclasses.dataclass
class Point:
    x: int = 1


class A(BaseModel):
    a: int = 1
    shared: str = 'a'


class B(BaseModel):
    b: int = 2
    shared: bytes = b'b'


class C(A, B, Stamp, Point):
    c: int = dataclasses.field(default=3, repr=False, metadata={'gt': 0})
    a: float


print({name: (field.default, field.repr) for name, field in C.model_fields.items()})
attempt(lambda: C(a=1))
attempt(lambda: C(c=0))
