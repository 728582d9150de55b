# A name imported only for type checkers leaves the model incomplete.
from __future__ import annotations

import re
from typing import ClassVar, TYPE_CHECKING

from pydantic import BaseModel, TypeAdapter, create_model
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


if TYPE_CHECKING:
    Ghost = int


class M(BaseModel):
    a: int
    _hidden: Ghost = 1
    shared: ClassVar[Ghost]


print(M(a=1))


class N(BaseModel):
    a: Ghost


@dataclass
class D:
    a: list[Ghost]


for use in (
    lambda: N(a=1),
    N.model_json_schema,
    lambda: D([]),
    lambda: TypeAdapter(D).validate_python({}),
    lambda: create_model("O", n=N)(n={}),
):
    attempt(use)
