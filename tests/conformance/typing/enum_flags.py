# Flags combine bitwise, and each boundary treats unknown bits in its own way.
from enum import CONFORM, EJECT, Flag, IntFlag, auto


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Access(Flag):
    READ = auto()
    WRITE = auto()
    RUN = auto()
    EDIT = READ | WRITE


class Bits(IntFlag):
    A = 1
    B = 4


class Trimmed(Flag, boundary=CONFORM):
    A = 1


class Loose(Flag, boundary=EJECT):
    A = 1


print(list(Access), repr(Access.EDIT), repr(Access.READ | Access.RUN), str(Access(5)), repr(Access(0)), str(Access(0)))
print(
    repr(~Access.READ),
    list(Access.EDIT),
    len(Access(7)),
    Access.READ in Access.EDIT,
    bool(Access(0)),
    Access(5) is Access(5),
)
print(
    repr(Bits(5)),
    str(Bits(5)),
    repr(Bits(9)),
    repr(Bits(8)),
    repr(Bits.A | 4),
    repr(~Bits.A),
    Bits.A + 1,
    repr(Access(-1)),
)
for action in (lambda: Access(8), lambda: Access('a'), lambda: Access.READ | 1, lambda: Trimmed(3), lambda: Loose(3)):
    attempt(action)
