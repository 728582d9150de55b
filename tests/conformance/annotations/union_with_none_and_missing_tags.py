# Discriminated unions that also take None or MISSING.
import re
from typing import Annotated, Literal, Optional, Union

from pydantic import BaseModel, Field, MISSING


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class A(BaseModel):
    t: Literal["a"]


class B(BaseModel):
    t: Literal["b"]


class M(BaseModel):
    x: A | B | None | MISSING = Field(MISSING, discriminator="t")
    y: Union[Annotated[Optional[A], "note"], B] = Field(None, discriminator="t")
    z: Optional[A] = Field(None, discriminator="t")


print(M().model_dump(), M(x=None, y={"t": "a"}, z={"t": "a"}), M.model_json_schema())
attempt(M, x={}, y={"t": "c"}, z={"t": "b"})
