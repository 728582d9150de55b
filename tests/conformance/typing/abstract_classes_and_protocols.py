# Abstract classes, the mixins of collections.abc, and protocols.
from abc import ABC, abstractmethod
from collections import OrderedDict, abc, deque
from typing import Dict, Iterable, List, Protocol, Sequence, SupportsInt, TypeVar, runtime_checkable


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Shape(ABC):
    @abstractmethod
    def area(self): ...

    @property
    @abstractmethod
    def name(self): ...

    @classmethod
    @abstractmethod
    def unit(cls): ...


class Half(Shape):
    name = 'half'


@Shape.register
class Foreign:
    pass


attempt(Shape)
attempt(Half)
print(isinstance(Foreign(), Shape), issubclass(Half, Shape), issubclass(int, Shape), sorted(Half.__abstractmethods__))
kinds = [
    getattr(abc, name)
    for name in 'Hashable Iterable Iterator Generator Sized Callable Collection Reversible Sequence MutableSequence Set MutableSet Mapping MutableMapping KeysView'.split()
]
for value in (
    '',
    b'',
    [],
    (),
    {},
    set(),
    frozenset(),
    range(1),
    deque(),
    OrderedDict(),
    {}.keys(),
    iter([]),
    (x for x in ''),
    len,
    None,
):
    print(type(value).__name__, [kind.__name__ for kind in kinds if isinstance(value, kind)])


class Table(abc.MutableMapping):
    def __init__(self):
        self.data = {}

    def __getitem__(self, key):
        return self.data[key]

    def __setitem__(self, key, value):
        self.data[key] = value

    def __delitem__(self, key):
        del self.data[key]

    def __iter__(self):
        return iter(self.data)

    def __len__(self):
        return len(self.data)

    def __repr__(self):
        return f'Table({self.data})'


table = Table()
table.update({'a': 1}, b=2)
print(
    table.get('z', 0),
    'a' in table,
    table.keys(),
    list(table.items()),
    table == {'a': 1, 'b': 2},
    {**table},
    table.keys() & {'a'},
)
print(table.setdefault('c', 3), table.pop('a'), table.popitem(), list(table.values()), table.clear(), table)
T = TypeVar('T')


class Squares(Sequence[int]):
    def __getitem__(self, index):
        return [0, 1, 4][index]

    def __len__(self):
        return 3


class Stack(List[T]):
    pass


class Partial(abc.Mapping):
    pass


print(
    list(Squares()),
    4 in Squares(),
    Squares().index(4),
    list(reversed(Squares())),
    Stack.__mro__,
    Stack[int],
    Stack[int]([1]),
)
print(isinstance([], List), isinstance([], Iterable), issubclass(dict, Dict), abc.Mapping[str, int])
attempt(Partial)


@runtime_checkable
class Named(Protocol):
    name: str


@runtime_checkable
class Measured(Protocol[T]):
    def area(self) -> T: ...


class Static(Protocol):
    def area(self): ...


class Explicit(Measured[int]):
    name = 'x'


print(
    isinstance(Explicit(), Named),
    isinstance(1, Named),
    issubclass(Half, Measured),
    isinstance(1.5, SupportsInt),
    Measured[int],
)
for action in (Static, lambda: isinstance(1, Static), lambda: issubclass(int, Named), lambda: SupportsInt[int]):
    attempt(action)
