# Enums: lookup, aliases, mixed-in types, custom constructors and their errors.
import copy
from abc import ABCMeta
from dataclasses import dataclass
from enum import Enum, EnumMeta, IntEnum, StrEnum, auto, member, nonmember, unique


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Color(Enum):
    """Paint."""

    RED = 1
    GREEN = auto()
    CRIMSON = 1
    _ignore_ = 'scratch'
    scratch = 9
    size = nonmember(3)

    @property
    def lower(self):
        return self.name.lower()

    @classmethod
    def _missing_(cls, value):
        return cls.__members__.get(value) if isinstance(value, str) else None


print(list(Color), len(Color), Color.__members__, Color.CRIMSON, Color.size, Color.__doc__)
print(Color(2), Color('RED'), Color['GREEN'].lower, Color, type(Color), 1 in Color, 7 in Color)
print(f'{Color.RED:>12}', Color.RED == 1, {Color.RED: 1}, copy.deepcopy(Color.RED) is Color.RED)
attempt(lambda: Color(5))
attempt(lambda: Color([]))
attempt(lambda: Color['x'])
attempt(lambda: Color.RED < Color.GREEN)
attempt(lambda: setattr(Color, 'RED', 3))
attempt(lambda: setattr(Color.RED, 'value', 3))
attempt(lambda: delattr(Color, 'RED'))
attempt(lambda: unique(Color))
attempt(lambda: Color('More', 'a b'))
attempt(lambda: Color.scratch)


class Tag(str, Enum):
    name = 'n'
    value = 'v'
    title = 't'


class Level(IntEnum):
    LOW = auto()
    HIGH = 10
    TOP = auto()


class Word(StrEnum):
    ONE = auto()


class Ratio(float, Enum):
    HALF = 0.5


for item in (Tag.name, Tag.value, Level.TOP, Word.ONE, Ratio.HALF):
    print(repr(item), str(item), f'{item}', '%s' % item, item.name, item.value, type(item.value), item == item.value)
print(Tag.name.upper(), Level.LOW + 1, f'{Level.HIGH:03d}', sorted(Level, reverse=True), hash(Tag.name) == hash('n'))
print(list(reversed(Level)), Level._value2member_map_, Level._member_names_, bool(Level), isinstance(Level.LOW, Enum))


class Planet(Enum):
    EARTH = (5.9, 6.3)

    def __init__(self, mass, radius):
        self.mass = mass


class Status(int, Enum):
    def __new__(cls, code, phrase):
        made = int.__new__(cls, code)
        made._value_ = code
        made.phrase = phrase
        return made

    OK = 200, 'fine'


@dataclass
class Size:
    legs: int


class Animal(Size, Enum):
    DOG = 4


print(repr(Planet.EARTH), Planet(5.9, 6.3).mass, repr(Status(200)), Status.OK.phrase, repr(Animal.DOG))


class Upper(str, Enum):
    @staticmethod
    def _generate_next_value_(name, start, count, last_values):
        return name.upper() + str(count)

    def __str__(self):
        return self.value


class Letter(Upper):
    a = auto()
    b = auto()


print(list(Letter), str(Letter.b), f'{Letter.a}')
print(
    list(Enum('A', 'x, y', start=5)),
    list(Enum('B', {'p': [1]})),
    list(IntEnum('C', [('q', 4)])),
    list(Enum('D', ['r'], type=str)),
)


class Lenient(EnumMeta):
    def __getitem__(cls, name):
        return super().__getitem__(name.upper())

    def __call__(cls, value, *args, **kwargs):
        return super().__call__(value.strip(), *args, **kwargs)


class Side(Enum, metaclass=Lenient):
    LEFT = 'l'
    call = member(len)


print(Side['left'], Side(' l '), repr(Side.call))


def duplicate():
    class Twice(Enum):
        a = 1
        a = 2


def extend():
    class More(Color):
        b = 5


def not_text():
    class Bad(StrEnum):
        a = 1


for definition in (duplicate, extend, not_text):
    attempt(definition)
match Level.HIGH:
    case Level.LOW:
        print('low')
    case Level.HIGH:
        print('high')


class Both(ABCMeta, EnumMeta):
    pass


class Mixed(Enum, metaclass=Both):
    one = 1


print(repr(Mixed(1)))
