# validate_arguments with keyword-only, defaults and Field.
from typing import Dict, List, Optional, Tuple
from pydantic import Field, ValidationError, validate_arguments


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


@validate_arguments
def move(point: Tuple[int, int], step: int = Field(1, ge=1), *, label: Optional[str] = None, **weights: float):
    return point, step if isinstance(step, int) else type(step).__name__, label, weights


@validate_arguments(config={'extra': 'allow', 'anystr_lower': True})
def greet(name: str, *others: str):
    return name, others


@validate_arguments
def lazy(values: List['int']):
    yield from values


for action in (
    lambda: move(['1', 2]),
    lambda: move((1, 2), '3', label=4, a='0.5'),
    lambda: move((1,), 0, a='x'),
    lambda: move(point=(1, 2), weights={'a': 1}),
    lambda: greet('A', 'B', 3),
    lambda: greet(name='A', x=1),
    lambda: list(lazy('12'.split())),
):
    attempt(action)
try:
    move()
except ValidationError as error:
    print(error.errors(), error.model.__name__)
