# Field() as a parameter's default or annotation.
import re
from datetime import date
from typing import Annotated

from pydantic import AliasChoices, ConfigDict, Field, validate_call


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@validate_call(config=ConfigDict(validate_by_name=True))
def order(
    count: int = Field(gt=0, alias="n"),
    note: str = Field(default_factory=lambda: "none", max_length=4),
    size: int = Field("x", validate_default=True),
    *,
    when: Annotated[date, Field(validation_alias=AliasChoices("on", "at"))] = None,
):
    return count, note, size, when


print(order(n=1, size=1), order(count="2", size=2, at="2020-01-01"))
attempt(order)
attempt(order, 0, "too long", 1)


@validate_call
def same(items: list[int], anything, default: int = "unchecked", *args, **kwargs):
    items.append(0)
    return anything, default, args, kwargs


mine = [1]
print(
    same(mine, mine),
    mine,
    same([], 1, 2, 3, self=4),
    same.__wrapped__ is same.raw_function,
    same.__annotations__,
)


@validate_call(config=ConfigDict(arbitrary_types_allowed=True, hide_input_in_errors=True))
def stream(source: range):
    yield from source


attempt(stream, [1])
print(list(stream(range(2))))
