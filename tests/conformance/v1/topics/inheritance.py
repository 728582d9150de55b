# Fields, validators and config through several bases.
from abc import ABC, abstractmethod
from pydantic import BaseModel, root_validator, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class A(BaseModel):
    x: int = 1
    name = 'a'

    class Config:
        anystr_upper = True

    @validator('x')
    def double(cls, v):
        return v * 2

    @root_validator
    def note(cls, values):
        print('A.note')
        return values


class B(BaseModel, ABC):
    y: float = 0

    class Config:
        extra = 'forbid'

    @validator('*', pre=True)
    def star(cls, v, field):
        print('star', field.name)
        return v

    @abstractmethod
    def area(self): ...


class C(A, B):
    x = 5
    z: str = ''

    @validator('x')
    def add(cls, v):
        return v + 1

    @root_validator
    def note(cls, values):
        print('C.note')
        return values

    def area(self):
        return 0

    def __init_subclass__(cls, flavour=None, **kwargs):
        super().__init_subclass__(**kwargs)
        print('flavour', flavour)


class D(C, flavour='mint', anystr_upper=False):
    @validator('x')
    def double(cls, v):
        return v * 10


attempt(B)
attempt(lambda: C(x=2, y=1, z='z', name='n'))
attempt(lambda: D(x=2, z='z', name='n'))
attempt(lambda: D(w=1))
print(
    list(D.__fields__), D.__config__.extra, D.Config.anystr_upper, isinstance(D(), A), A(x=1) == {'x': 2, 'name': 'a'}
)
