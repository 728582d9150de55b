# Totality is per class through a chain of TypedDicts.
import contextlib
import re
import warnings
from typing import Annotated, NotRequired, Optional, ReadOnly, Required

from annotated_types import Gt
from pydantic import TypeAdapter
from typing_extensions import TypedDict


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


class A(TypedDict, total=False):
    a: int


class B(A):
    b: int


class C(B, total=False):
    c: Annotated[Required[int], Gt(0)]
    d: ReadOnly[NotRequired[int]]
    e: ReadOnly[int]


class Other(TypedDict):
    z: Optional[int]


class D(C, Other):
    pass


with shown_warnings():
    adapter = TypeAdapter(D)
attempt(adapter.validate_python, {})
print(
    adapter.json_schema(), {name: field["required"] for name, field in adapter.core_schema["fields"].items()}
)
