# ParamSpec and TypeVarTuple in annotations.
import re
from typing import Callable, Generic, ParamSpec, TypeVar

from pydantic import BaseModel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


P = ParamSpec("P")
R = TypeVar("R")


class Task(BaseModel, Generic[P, R]):
    run: Callable[P, R]


print(Task(run=len), Task[[int], str].__name__, Task[..., int](run=len).run)
attempt(Task[[], int], run=1)


def variadic():
    class Row[*Ts](BaseModel):
        cells: tuple[*Ts]


attempt(variadic)
