# Field options that a dataclass honours, and those it ignores.
import contextlib
import inspect
import re
import warnings
from typing import Annotated, Final

from pydantic import ConfigDict, Field, TypeAdapter
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


@dataclass(config=ConfigDict(validate_assignment=True))
class A:
    old: int = Field(0, deprecated="use new")
    fixed: Final[int] = 1
    quiet: Annotated[int, Field(repr=False)] = 2
    keyword: Annotated[int, Field(kw_only=True)] = 3
    last: int = 4


with shown_warnings():
    a = A(1, 2, 3, 5)
    print(a, a.old)
attempt(setattr, a, "fixed", 2)
print(TypeAdapter(A).json_schema(), inspect.signature(A))
