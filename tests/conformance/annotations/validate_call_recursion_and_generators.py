# Recursive validated functions, closures and lazy arguments.
import re
from collections.abc import Iterable
from typing import Callable

from pydantic import NonNegativeInt, PositiveInt, validate_call


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@validate_call(validate_return=True)
def factorial(n: NonNegativeInt) -> PositiveInt:
    return 1 if n == 0 else n * factorial(n - 1)


print(factorial("10"))
attempt(factorial, -1)


@validate_call
def total(numbers: Iterable[int], key: Callable[[int], int] = abs):
    return sum(map(key, numbers))


print(total(iter(["-1", 2])))
attempt(total, [1, "x"])
attempt(total, [1], key=1)


def counter():
    count = 0

    @validate_call
    def add(step: int = 1):
        nonlocal count
        count += step
        return count

    return add


add = counter()
print(add(), add("2"), add.__qualname__)
