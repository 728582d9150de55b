# Custom errors on a discriminator given by name or by function.
import re
from typing import Annotated, Literal

from pydantic import BaseModel, Discriminator, Field, Tag


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class A(BaseModel):
    t: Literal["a"]


class B(BaseModel):
    t: Literal["b"]


by_name = Discriminator("t", custom_error_type="bad", custom_error_message="Bad")
known = Discriminator(lambda v: v.get("t"), custom_error_type="missing")


class M(BaseModel):
    a: Annotated[A | B, by_name] = None
    b: Annotated[A, Tag("a")] | Annotated[B, Tag("b")] = Field(None, discriminator=known)
    c: Annotated[Annotated[A, Tag("x")] | Annotated[B, Tag("x")], Discriminator(lambda v: "x")] = None


attempt(M, a={"t": "z"}, b={"t": "z"}, c={"t": "a"})
