# Aliases, titles and strictness in validate_call's config.
import re
from typing import Annotated

from pydantic import ConfigDict, InstanceOf, Json, SkipValidation, Strict, validate_call
from pydantic.alias_generators import to_camel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@validate_call(
    config=ConfigDict(alias_generator=to_camel, title="Call", str_to_upper=True, validate_default=True)
)
def greet(first_name: str, last_name: str = "x"):
    return first_name + last_name


print(greet(firstName="a"), greet("a", "b"))
attempt(greet, first_name="a")


@validate_call(config={"strict": True})
def exact(a: int, b: Annotated[int, Strict(False)] = 0, *c: tuple[int]):
    return a, b, c


print(exact(1, "2"))
attempt(exact, "1", 2, [1])


def unknown(a: range):
    pass


attempt(validate_call, unknown)


@validate_call
def skipping(a: SkipValidation[int], b: InstanceOf[range] = range(0), c: Json[list[int]] = "[]"):
    return a, b, c


print(skipping("x", c="[1]"))
