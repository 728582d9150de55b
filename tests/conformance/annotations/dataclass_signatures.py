# The signature of a Pydantic dataclass shows aliases, factories and keyword-only fields.
import dataclasses
import inspect
import re
from dataclasses import KW_ONLY
from typing import Annotated

from pydantic import Field
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass
class A:
    a: int
    b: str = Field(alias="B")
    c: float = Field(default=1.0, validation_alias="not valid")
    d: list = Field(default_factory=list)
    e: dict = dataclasses.field(default_factory=dict)
    _: KW_ONLY
    f: Annotated[int, Field(gt=0)] = 1
    g: int = Field(2, init=False)


print(
    inspect.signature(A),
    [(f.name, f.kw_only, f.init) for f in dataclasses.fields(A)],
    A.__init__.__qualname__,
    A.__match_args__,
)
print(A(1, "b"), A.c, hasattr(A, "a"), A.__doc__)
attempt(A, 1, B="b", g=3)
attempt(lambda: A(1, "b").__signature__)


def out_of_order():
    @dataclass
    class B:
        a: int = 1
        b: int


attempt(out_of_order)
