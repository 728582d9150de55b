# A dataclass inherits its base's config whole, or replaces it.
import contextlib
import re
import warnings

from pydantic import ConfigDict, with_config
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


@dataclass(config=ConfigDict(str_to_upper=True, validate_assignment=True))
class Base:
    a: str


@dataclass
class Same(Base):
    b: str


@dataclass(config=ConfigDict(str_max_length=1))
class Other(Base):
    b: str


same = Same("a", "b")
same.b = "c"
print(same, Same.__pydantic_config__, Other.__pydantic_config__)
attempt(Other, "aa", "b")
attempt(setattr, Other("a", "b"), "a", "long")


class Options:
    str_to_lower = True


with shown_warnings():

    @dataclass(config=Options)
    class Old:
        a: str


print(Old("A"))


@dataclass
@with_config(ConfigDict(str_strip_whitespace=True))
class Stacked:
    a: str


print(Stacked(" a "))
