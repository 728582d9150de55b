# InstanceOf with generic classes, unions and JSON input.
import re
from collections.abc import Sequence
from datetime import date
from typing import Annotated

from pydantic import BaseModel, InstanceOf, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Box[T](BaseModel):
    item: T


class Opaque:
    pass


for tp, value in [
    (InstanceOf[Box[int]], Box[str](item="a")),
    (InstanceOf[Box], {"item": 1}),
    (InstanceOf[int] | InstanceOf[Opaque], "1"),
    (InstanceOf[Sequence[int]], "abc"),
    (Annotated[date, InstanceOf()], "2020-01-01"),
    (InstanceOf[Exception], KeyError(1)),
]:
    attempt(TypeAdapter(tp).validate_python, value)
print(
    TypeAdapter(InstanceOf[Box[int]]).validate_json('{"item": "1"}'),
    TypeAdapter(InstanceOf[date]).dump_json(date(2020, 1, 1)),
    TypeAdapter(InstanceOf[Box[int]]).json_schema(),
)
