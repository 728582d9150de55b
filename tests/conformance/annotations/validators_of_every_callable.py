# Classes, partials, builtins and callable objects serve as validators.
import math
import operator
import re
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache, partial
from typing import Annotated

from pydantic import AfterValidator, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Clamp:
    def __init__(self, top):
        self.top = top

    def __call__(self, value):
        return min(value, self.top)

    def with_info(self, value, info):
        return (value, info.context)

    def __repr__(self):
        return "Clamp"


def scale(value, by=2, *, extra=0):
    return value * by + extra


@lru_cache
def cached(value):
    return value + 1


for function in [
    Clamp(3),
    Clamp(0).with_info,
    partial(scale, extra=1),
    scale,
    cached,
    float,
    str,
    round,
    operator.neg,
    math.sqrt,
    Decimal,
    Fraction,
    lambda *args: args[0],
    lambda v, /, **k: v,
    date.fromordinal,
    operator.itemgetter(0),
]:
    attempt(lambda: TypeAdapter(Annotated[int, AfterValidator(function)]).validate_python("4", context="c"))
