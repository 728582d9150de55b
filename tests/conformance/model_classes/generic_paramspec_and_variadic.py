# Unusual kinds of type parameter.
from collections.abc import Callable
from typing import Generic, ParamSpec, TypeVar, TypeVarTuple

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


P, Ts, T = ParamSpec('P'), TypeVarTuple('Ts'), TypeVar('T')


class Hook(BaseModel, Generic[P, T]):
    call: Callable[P, T]


attempt(lambda: Hook[[int, str], bool].__name__)
attempt(lambda: Hook[[int], str](call=len))
attempt(lambda: Hook[..., int].model_fields)
attempt(lambda: Hook(call=1))
