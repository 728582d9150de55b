# Implicit and named generic aliases with constraints.
import re
from collections.abc import Sequence
from typing import Annotated, Generic, TypeAliasType, TypeVar

from annotated_types import Gt, Len, MaxLen
from pydantic import AfterValidator, BaseModel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


T = TypeVar("T")
Short = Annotated[list[T], Len(max_length=2)]
Sorted = Annotated[Sequence[T], AfterValidator(sorted)]
NamedShort = TypeAliasType("NamedShort", Annotated[list[T], MaxLen(2)], type_params=(T,))


class M(BaseModel, Generic[T]):
    a: Short[Annotated[T, Gt(0)]]
    b: Sorted[T]
    c: NamedShort[T]
    d: NamedShort[NamedShort[str]] = []


print(M[float](a=[1], b=("3", 2), c=[]), M[float].model_json_schema())
attempt(M[int], a=[0], b="ab", c=[1, 2, 3], d=[[1]])
