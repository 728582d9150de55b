# Standard dataclasses: generated methods, options, helpers and definition errors.
import copy
import inspect
from dataclasses import (
    KW_ONLY,
    MISSING,
    InitVar,
    asdict,
    astuple,
    dataclass,
    field,
    fields,
    is_dataclass,
    make_dataclass,
    replace,
)
from typing import ClassVar, Generic, Optional, TypeVar


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


@dataclass(order=True)
class Point:
    x: int
    y: 'int' = 0
    tags: list[str] = field(default_factory=list, repr=False, metadata={'unit': 'm'})
    count: ClassVar[int] = 0
    other: 'ClassVar[int]' = 1
    scale: InitVar[int] = 1
    _: KW_ONLY
    label: Optional[str] = None
    total: int = field(init=False, compare=False)

    def __post_init__(self, scale):
        self.total = (self.x + self.y) * scale


point = Point(1, 2, scale=3, label='a')
print(point, Point.__doc__, inspect.signature(Point), Point.__match_args__, Point.__hash__)
print(point == Point(1, 2, label='a'), point < Point(2), asdict(point), astuple(point), replace(point, y=5))
print([(f.name, f.type, f.default is MISSING, f.kw_only, dict(f.metadata)) for f in fields(point)])
print(
    is_dataclass(Point),
    is_dataclass(point),
    is_dataclass(1),
    list(Point.__dataclass_fields__),
    Point.__dataclass_params__,
)
for action in (
    Point,
    lambda: Point(1, z=2),
    lambda: Point(1, 2, 3, 4, 5),
    lambda: point < 1,
    lambda: hash(point),
    lambda: replace(point, total=1),
    lambda: asdict(Point),
    lambda: fields(1),
):
    attempt(action)
T = TypeVar('T')


@dataclass(frozen=True, slots=True)
class Box(Generic[T]):
    item: T
    inner: object = None


box = Box[int](1, {'k': [Box(2)]})
print(
    box, Box.__slots__, asdict(box), hash(Box(1)) == hash(Box(1)), copy.deepcopy(box) == box, copy.replace(box, inner=0)
)
attempt(lambda: setattr(box, 'item', 2))
attempt(lambda: delattr(box, 'item'))


@dataclass(kw_only=True)
class Child(Point):
    z: int
    x: float = 1.5


print(Child(z=1), inspect.signature(Child.__init__))
loop = Child(z=1)
loop.z = loop
print(loop)
Made = make_dataclass(
    'Made',
    ['a', ('b', int), ('c', int, field(default=3))],
    frozen=True,
    namespace={'sum': lambda self: self.b + self.c},
)
print(Made(1, 2), Made(1, 2).sum(), Made.__module__)


def mutable():
    @dataclass
    class A:
        x: list = []


def order():
    @dataclass
    class A:
        x: int = 1
        y: int


def unannotated():
    @dataclass
    class A:
        x = field()


def thaw():
    @dataclass
    class A(Made):
        pass


for definition in (mutable, order, unannotated, thaw, lambda: field(default=1, default_factory=int)):
    attempt(definition)
match point:
    case Point(1, y):
        print(y)
nan = float('nan')
print(Box(nan) == Box(nan))
