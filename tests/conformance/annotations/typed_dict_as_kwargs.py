# Unpacked TypedDicts with aliases, extras and generics.
import re
from typing import Annotated, Unpack

from pydantic import Field, TypeAdapter, validate_call
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Style(TypedDict, total=False, closed=True):
    line_width: Annotated[int, Field(alias="width", gt=0)]


class Any_[T](TypedDict, extra_items=T):
    name: str


@validate_call
def draw(name: str, /, **style: Unpack[Style]):
    return name, style


@validate_call
def tag(name: int, /, **more: Unpack[Any_[float]]):
    return name, more


print(draw("a", width="2"), draw("b"), tag("1", name="n", x="2"))
attempt(draw, "a", width=0, color="red")
attempt(tag, 1, y="z")
attempt(TypeAdapter(draw).json_schema)
