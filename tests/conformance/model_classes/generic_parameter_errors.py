# Subscripts and subclasses that a generic model refuses.
import warnings
from typing import Generic, TypeVar

from pydantic import BaseModel, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')

T, U = TypeVar('T'), TypeVar('U')


class Pair(BaseModel, Generic[T, U]):
    a: T
    b: U


class Plain(BaseModel):
    pass


for action in (lambda: Pair[int], lambda: Pair[int, int, int], lambda: Plain[int], lambda: BaseModel[int],
               lambda: Pair[int, str][int], lambda: Plain.model_parametrized_name((int,)),
               lambda: create_model('Half', __base__=(Pair[int, U], Generic[T])),
               lambda: create_model('Wrong', __base__=(Generic[T], BaseModel))):
    attempt(action)
