# Methods, partials and lambdas can be validated, and other things are refused.
import re
from functools import partial

from pydantic import ConfigDict, validate_call


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Meter:
    @validate_call
    def __init__(self, start: int):
        self.start = start

    @validate_call(validate_return=True)
    def add(self, n: int) -> str:
        return self.start + n

    @classmethod
    @validate_call
    def make(cls, n: "int"):
        return cls(n).start

    @staticmethod
    @validate_call(config=ConfigDict(strict=True))
    def exact(n: int):
        return n

    def __call__(self):
        pass

    def __repr__(self):
        return "Meter"


attempt(Meter, "x")
attempt(Meter("1").add, "2")
print(Meter.make("3"))
attempt(Meter.exact, "3")


def scale(n: int, by: float):
    return n * by


half = validate_call(partial(scale, by=0.5))
print(half("4"), half.__name__, half.__qualname__)
attempt(half, "x")
for wrong in [
    Meter,
    Meter(1),
    len,
    property(scale),
    classmethod(scale),
    staticmethod(scale),
    3,
    partial(Meter, 1),
]:
    attempt(validate_call, wrong)
