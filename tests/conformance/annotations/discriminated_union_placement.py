# Discriminators on optional fields, aliases, sequences, root models and validators.
import re
from collections.abc import Sequence
from typing import Annotated, Literal, Optional

from pydantic import BaseModel, BeforeValidator, Field, RootModel, model_validator


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class A(BaseModel):
    t: Literal["a"] = "a"


class B(BaseModel):
    t: Literal["b"] = "b"

    @model_validator(mode="after")
    def fine(self):
        return self


class C(RootModel[Annotated[A | B, Field(discriminator="t")]]):
    pass


class D(BaseModel):
    t: Literal["d"]


type AB = A | B


class M(BaseModel):
    maybe: Optional[AB] = Field(None, discriminator="t")
    alias: AB = Field(A(), discriminator="t")
    many: Sequence[Annotated[A | B, Field(discriminator="t")]] = ()
    rooted: C | D = Field(None, discriminator="t")
    checked: Annotated[A | B, BeforeValidator(lambda v: {"t": v}), Field(discriminator="t")] = None
    plain: AB = None


m = M(maybe={"t": "b"}, alias=B(), many=[{"t": "a"}], rooted={"t": "b"}, checked="b", plain={})
print(m, m.model_dump_json())
attempt(M, maybe={}, alias={"t": 1}, many=[1], rooted={"t": "z"}, checked="z")
print(M.model_json_schema())
