# A type variable without an argument uses its default, constraints or bound.
import re
from typing import Annotated, NewType, TypeVar

from annotated_types import Gt
from pydantic import BaseModel, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Base(BaseModel):
    a: int


class Child(Base):
    b: int


Bound = TypeVar("Bound", bound=Base)
Either = TypeVar("Either", int, str)
Default = TypeVar("Default", bound=Base, default=Base)
Later = TypeVar("Later", bound="Base")
for variable, value in [
    (Bound, Child(a=1, b=2)),
    (Default, Child(a=1, b=2)),
    (Either, 1.5),
    (Later, {"a": "1"}),
    (TypeVar("Free"), {1}),
]:
    adapter = TypeAdapter(variable)
    attempt(lambda: adapter.dump_python(adapter.validate_python(value)))
    print(adapter.json_schema())
UserId = NewType("UserId", Annotated[int, Gt(0)])
attempt(TypeAdapter(list[UserId]).validate_python, ["1", 0])
