# Class attributes, type parameters and nested classes resolve string annotations.
import re
from typing import Annotated, ClassVar, List, Literal, Optional

from annotated_types import Gt
from pydantic import BaseModel, create_model


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Outer(BaseModel):
    class Inner(BaseModel):
        n: int

    Kind: ClassVar = Literal["a"]
    inner: "Inner"
    kind: "Kind"
    again: "Optional[Outer.Inner]" = None


print(Outer(inner={"n": 1}, kind="a", again={"n": 2}))


class Box[T: int](BaseModel):
    item: "list[T]"
    other: "Box[T] | None" = None


print(Box[bool](item=[1], other={"item": ["no"]}), Box(item=["1"]))


class Quoted(BaseModel):
    a: List["List['int']"]
    b: Annotated["int", Gt(0)]
    c: dict[str, "Optional[Quoted]"] = {}


attempt(Quoted, a=[["1"]], b=0, c={"k": None})


def bad(annotation):
    return create_model("Bad", x=annotation)(x=1)


for annotation in ["int[", "1 + 'a'", "Nope.attr", "date.nope", "list[Nope]", "None"]:
    attempt(bad, annotation)
