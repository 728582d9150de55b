# Errors for too many, repeated and missing arguments of each kind.
import inspect
import re
from typing import Annotated

from annotated_types import Gt, MaxLen
from pydantic import TypeAdapter, validate_call


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@validate_call
def f(a: int, b: int = 2, /, c: int = 3, *, d: int):
    return a, b, c, d


for args, kwargs in [
    ((), {}),
    ((1, 2, 3, 4), {"d": 1}),
    ((1, 2, 3), {"c": 1, "d": 1}),
    ((1,), {"b": 1, "d": 1}),
    (("1",), {"d": "4"}),
]:
    attempt(lambda: f(*args, **kwargs))


@validate_call
def g(*args: Annotated[int, Gt(0)], **kwargs: Annotated[str, MaxLen(1)]):
    return args, kwargs


attempt(g, 1, 0, a="xx", args="y", kwargs="z")


@validate_call
def nothing():
    return "ran"


attempt(nothing, 1, a=2)
for function in (f, g, nothing):
    attempt(TypeAdapter(function).json_schema)
print(inspect.signature(f), f.__qualname__, f.__module__, inspect.getfullargspec(f.raw_function).kwonlyargs)
