# The decorator's options, its config and its warnings.
import contextlib
import copy
import dataclasses
import re
import warnings

from pydantic import ConfigDict, Field, create_model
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


@dataclass(frozen=True, order=True, slots=True)
class Version:
    major: int


print(
    Version("1") < Version(2),
    hash(Version(1)) == hash(Version("1")),
    Version.__slots__,
    copy.deepcopy(Version(3)),
    dataclasses.replace(Version(1), major="5"),
)
attempt(setattr, Version(1), "major", 2)


@dataclass(config=ConfigDict(extra="allow"), kw_only=True)
class Loose:
    a: int


print(Loose(a=1, b=2), vars(Loose(a=1, b=2)))
attempt(Loose, 1)
with shown_warnings():

    @dataclass(config=ConfigDict(frozen=True), frozen=False)
    class Both:
        __pydantic_config__ = ConfigDict(strict=True)
        a: int


attempt(setattr, Both("1"), "a", 2)
attempt(dataclass, create_model("Model"))
attempt(dataclass, init=True)


def clash():
    @dataclass(config=ConfigDict(extra="allow"))
    class Bad:
        a: int = Field(1, init=False)


attempt(clash)


def both():
    @dataclass
    class Bad:
        a: int = Field(1, init=False, init_var=True)


attempt(both)
