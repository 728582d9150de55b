# An expression tree as a recursive alias of a discriminated union of dataclasses.
import re
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import Field, TypeAdapter
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass
class Num:
    value: Fraction
    op: Literal["num"] = "num"


@dataclass
class Bin:
    op: Literal["+", "*"]
    left: "Expr"
    right: "Expr"


type Expr = Annotated[Num | Bin, Field(discriminator="op")]
adapter = TypeAdapter(Expr)


def evaluate(node):
    match node:
        case Num(value):
            return value
        case Bin("+", left, right):
            return evaluate(left) + evaluate(right)
        case Bin(_, left, right):
            return evaluate(left) * evaluate(right)


tree = adapter.validate_json(
    '{"op": "+", "left": {"op": "num", "value": "1/3"}, "right": {"op": "*", "left": {"op": "num", "value": 2}, "right": {"op": "num", "value": "0.25"}}}'
)
print(evaluate(tree), adapter.dump_json(tree), adapter.json_schema())
attempt(Bin, "+", Num(1), {"op": "-"})
