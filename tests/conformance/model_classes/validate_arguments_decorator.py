# The deprecated validate_arguments decorator.
import warnings

import pydantic
from pydantic import Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('ignore')


@pydantic.validate_arguments
def greet(a: int, /, b: str = 'x', *, c: list = Field(default_factory=list)):
    """Greets."""
    return a, b, c


@pydantic.validate_arguments(config={'str_to_upper': True})
def spread(a: str, *rest: int, **named: float):
    return a, rest, named


for action in (lambda: greet('1'), lambda: greet('x'), lambda: greet(1, 'b', 3), lambda: greet(a=1), lambda: greet(1, z=1),
               lambda: greet(1, 'b', b='c'), lambda: spread('a', '1', k='2'), lambda: greet.validate(2)):
    attempt(action)


print(greet.__name__, greet.__doc__, greet.model.__name__, list(greet.model.model_fields))
