# Type variables inside unions, Annotated, aliases and dataclasses.
import dataclasses
from collections.abc import Callable
from typing import Annotated, Any, Generic, Never, Optional, TypeVar, TypedDict, Union

from annotated_types import Gt
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')
Positive = Annotated[T, Gt(0)]
type Many[X] = list[X] | X


@dataclasses.dataclass
class Wrap(Generic[T]):
    inner: T


class Row(TypedDict, Generic[T]):
    cell: T


class All(BaseModel, Generic[T]):
    a: Union[T, str] = 0
    b: Positive[T] = 1
    c: Many[T] = 1
    d: Optional[Wrap[T]] = None
    e: Optional[Row[T]] = None
    f: type[T] = int
    g: tuple[T, ...] | None = None
    h: Callable[[T], T] = abs


for argument in (int, Any, Never):
    attempt(lambda: [field.annotation for field in All[argument].model_fields.values()][:2])


print(All[int](b='2', c=['3'], d={'inner': '4'}, e={'cell': '5'}, f=bool, g=['6']))
print([field.annotation for field in All[int].model_fields.values()])
