# Validated calls, with every kind of parameter.
from typing import Annotated
from pydantic import Field, validate_arguments


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


@validate_arguments
def repeat(text: str, count: int = 2, *, separator: bytes = b''):
    """Repeats."""
    return separator.join(text.encode() for _ in range(count))


@validate_arguments
def everything(a: int, /, b: float = 1, *rest: int, c: str = 'c', **more: int):
    return a, b, rest, c, more


@validate_arguments(config={'arbitrary_types_allowed': True})
def limited(n: Annotated[int, Field(gt=0, alias='number')], m: int = Field(default_factory=lambda: 7), r: range = None):
    return n, m, r


class Oven:
    @validate_arguments
    def heat(self, degrees: int):
        return degrees


for action in (
    lambda: repeat(1, '3', separator=' '),
    repeat,
    lambda: repeat('a', 'b'),
    lambda: repeat('a', 1, 2),
    lambda: repeat('a', x=1, y=2),
    lambda: repeat('a', text='b'),
    lambda: everything('1', '2', '3', c=4, d='5'),
    lambda: everything(a=1),
    lambda: everything(1, 2, 'x', d='y'),
    lambda: limited(number='1'),
    lambda: limited(number=0, r=1),
    lambda: Oven().heat('5'),
    lambda: repeat.validate('a'),
    lambda: repeat.raw_function('a', 1),
):
    attempt(action)
print(repeat.__name__, repeat.__doc__, repeat.model.__name__, list(everything.model.__fields__))
