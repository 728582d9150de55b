# NamedTuple and TypedDict, as classes and as calls.
import copy
import typing_extensions
from collections import namedtuple
from typing import (
    Annotated,
    Generic,
    NamedTuple,
    NotRequired,
    ReadOnly,
    Required,
    TypedDict,
    TypeVar,
    get_type_hints,
    is_typeddict,
)


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class Pair(NamedTuple, Generic[T]):
    """Two things."""

    left: T
    right: 'int' = 0

    def swapped(self):
        return Pair(self.right, self.left)


pair = Pair[str]('a')
print(
    pair,
    pair.swapped(),
    pair._asdict(),
    pair._replace(right=2),
    Pair._make([1, 2]),
    pair == ('a', 0),
    copy.deepcopy(pair),
)
print(
    Pair._fields,
    Pair._field_defaults,
    Pair.__annotations__,
    Pair.__doc__,
    Pair.__mro__,
    Pair[int],
    get_type_hints(Pair),
)
for action in (
    Pair,
    lambda: Pair(1, 2, 3),
    lambda: setattr(pair, 'left', 1),
    lambda: pair._replace(up=1),
    lambda: Pair._make([1]),
    lambda: namedtuple('P', 'a a'),
    lambda: namedtuple('P', 'def'),
    lambda: namedtuple('P', 'a _b', rename=True, defaults=[1])(0),
    lambda: NamedTuple('Q', [('a', int)])(a=1),
):
    attempt(action)


class Movie(TypedDict, total=False):
    name: Required[str]
    year: 'int'


class Film(Movie, Generic[T]):
    cast: Annotated[NotRequired[list[T]], 'people']
    code: ReadOnly[int]


print(
    Film(name='x'),
    Film.__annotations__,
    sorted(Film.__required_keys__),
    sorted(Film.__optional_keys__),
    Film.__readonly_keys__,
)
print(
    Film.__total__,
    Film.__mro__,
    Film.__orig_bases__,
    Film[int],
    Film.__parameters__,
    is_typeddict(Film),
    get_type_hints(Film),
)
print(get_type_hints(Film, include_extras=True), TypedDict('Row', {'a-b': int}, total=False).__optional_keys__)
attempt(lambda: isinstance({}, Film))


class Closed(typing_extensions.TypedDict, closed=True):
    a: int


class Open(typing_extensions.TypedDict, extra_items=int):
    a: int


print(Closed.__closed__, Open.__extra_items__, is_typeddict(Open), typing_extensions.is_typeddict(Open))
