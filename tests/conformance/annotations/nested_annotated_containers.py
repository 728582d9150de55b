# Constraints at each level of nested containers, with their locations.
import re
from typing import Annotated

from annotated_types import Ge, Len, MaxLen, MinLen, MultipleOf
from pydantic import AllowInfNan, BaseModel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


Matrix = Annotated[
    list[Annotated[tuple[Annotated[float, Ge(0), AllowInfNan(False)], ...], Len(2, 2)]], MinLen(1)
]
Index = dict[Annotated[int, MultipleOf(2)], Annotated[set[Annotated[str, MaxLen(1)]], MaxLen(1)] | None]


class M(BaseModel):
    matrix: Matrix
    index: Index = {}


attempt(M, matrix=[[1], [-1, "inf"], [1, 2, 3]], index={1: ["ab"], 2: ["a", "b"]})
print(M.model_validate_json('{"matrix": [[1, 2]], "index": {"2": null}}'), M.model_json_schema())
