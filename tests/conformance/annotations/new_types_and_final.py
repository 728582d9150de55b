# NewType, Final and ClassVar in each kind of class.
import re
from typing import Annotated, ClassVar, Final, NewType, Required

from annotated_types import Gt
from pydantic import BaseModel, create_model, validate_call


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


Id = NewType("Id", int)
Ids = NewType("Ids", list[Id])


class M(BaseModel):
    ids: Ids
    fixed: Final[Id]
    bare: Final
    counter: ClassVar[int] = 0
    wrapped: Annotated[Final[int], Gt(0)]


m = M(ids=["1"], fixed="2", bare=[3], wrapped=4)
print(m, M.model_fields, M.model_json_schema())
attempt(setattr, m, "fixed", 1)
attempt(create_model, "Bad", a=Required[int])
attempt(create_model, "Bad", a=list[ClassVar[int]])


def takes(a: Final[int]):
    pass


attempt(validate_call, takes)
