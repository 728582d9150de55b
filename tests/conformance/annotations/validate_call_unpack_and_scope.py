# **kwargs may unpack a TypedDict, and string annotations see local names.
import re
from typing import Required, Unpack

from pydantic import validate_call
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Options(TypedDict, total=False):
    depth: Required[int]
    loud: bool


@validate_call
def run(name: str, **options: Unpack[Options]):
    return name, options


print(run("a", depth="1"))
attempt(run, "a", loud="?")


def clash(depth: int, loud: int, **options: Unpack[Options]):
    pass


def not_a_dict(**options: Unpack[int]):
    pass


def undefined(a: "Nowhere"):
    pass


for function in (clash, not_a_dict, undefined):
    attempt(validate_call, function)


def outer():
    Local = list[int]

    @validate_call(validate_return=True)
    def inner[T: int](a: "Local", b: "T") -> "Local":
        return [*a, str(b)]

    return inner


print(outer()(["1"], "2"))


@validate_call(config={"defer_build": True, "alias_generator": str.upper})
def late(value: "Late"):
    return value


Late = int
print(late(VALUE="1"))
