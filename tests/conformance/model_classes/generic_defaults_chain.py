# Type variable defaults that refer to earlier variables.
from typing import Generic, TypeVar

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T', default=int)
U = TypeVar('U', default=list[T])


class Pair(BaseModel, Generic[T, U]):
    a: T
    b: U


print(Pair[str].__name__, Pair[()].__name__, Pair[str](a='a', b=['b']))
attempt(lambda: Pair(a='1', b=['2']))


class Modern[A, B = dict[str, A]](BaseModel):
    b: B


print(Modern[float](b={'k': 1}), Modern.__type_params__, Modern[float].__type_params__)
attempt(lambda: Modern[()])
