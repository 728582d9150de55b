# How annotations are shown in the repr of a field.
import typing
from collections.abc import Callable, Hashable, Sequence
from typing import Annotated, Any, FrozenSet, Generic, List, Literal, LiteralString, Never, NewType, Optional, Self, Tuple, Type, TypeVar

from pydantic import Field
from pydantic.fields import FieldInfo


T = TypeVar('T')


class Box(Generic[T]):
    class Lid:
        pass


type Alias[X] = list[X]
for annotation in (None, Any, Box, Box[int], Box.Lid, T, NewType('N', int), Optional[Box[T]], Callable[..., int], Callable,
                   typing.Callable[[], None], tuple[()], Tuple[()], Tuple, Literal[None, b'x'], Alias, Alias[int], List['Later'],
                   list['Later'], dict[str, Annotated[int, 'x', 1]], int | None | str, Type[Any], Self, Never, LiteralString,
                   typing.Sequence[int], Sequence[int], typing.Pattern[str], ..., 'text', len, 3, FrozenSet[bytes],
                   tuple[int, *tuple[str, ...]], Hashable, typing.Hashable, Annotated[int, Field(gt=1)] | None):
    print(FieldInfo(annotation=annotation))
