# Generic parents, concrete children and bounds.
from typing import Dict, Generic, List, TypeVar
from pydantic import BaseModel, validator
from pydantic.generics import GenericModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


A, B = TypeVar('A'), TypeVar('B')
N = TypeVar('N', int, float)


class Base(GenericModel, Generic[A]):
    a: A

    class Config:
        anystr_upper = True


class Wider(Base[A], Generic[A, B]):
    b: Dict[str, B]

    @validator('b', each_item=True)
    def show(cls, v):
        print('item', repr(v))
        return v


class Swapped(Wider[B, A], Generic[A, B]):
    pass


class Fixed(Base[List[int]]):
    c: str = ''


class Number(GenericModel, Generic[N]):
    n: N


class User(BaseModel):
    box: Base[str]
    raw: Base = None


print(
    repr(Wider[str, int](a='x', b={'k': '1'})),
    repr(Swapped[str, int](a='1', b={'k': 2})),
    Fixed(a=['1'], c='c'),
    Number(n='1.5'),
    Number[float](n=1),
)
print(
    User(box={'a': 'q'}, raw={'a': 1}), User(box=Base[int](a=1)), User.schema(), issubclass(Wider[str, int], Base[str])
)
attempt(lambda: Fixed(a=1))
