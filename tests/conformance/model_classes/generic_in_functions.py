# Generic models made inside functions.
from typing import Generic, TypeVar

from pydantic import BaseModel


T = TypeVar('T')


def make():
    class Local(BaseModel, Generic[T]):
        a: T
        b: 'Later | None' = None

    class Later(BaseModel):
        c: int
    return Local[int]


made = make()
print(made, made.__qualname__, made.__module__, made(a='1', b={'c': '2'}))


class Top(BaseModel, Generic[T]):
    """Docs."""


print(Top[int], Top[int].__doc__, 'Top[int]' in globals(), Top[int].model_json_schema(), Top[int].__bases__)
