# An adapter for a function calls it, and one for a model shares its parts.
import re
from typing import Annotated, Optional

from annotated_types import Gt
from pydantic import BaseModel, TypeAdapter
from pydantic_core import ArgsKwargs


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def area(width: float, height: "Height" = 1) -> int:
    return width * height


Height = Annotated[int, Gt(0)]
adapter = TypeAdapter(area)
print(
    adapter.validate_python({"width": "2"}),
    adapter.validate_json("[2, 3]"),
    adapter.validate_python(ArgsKwargs((1,), {"height": 2})),
    adapter.json_schema(),
)
attempt(adapter.validate_python, (1, 0, 3))
attempt(TypeAdapter(area, config={"validate_return": True}).validate_python, [0.5])


class M(BaseModel, defer_build=True):
    a: int


lazy = TypeAdapter(M)
print(
    lazy.pydantic_complete,
    lazy.validate_python({"a": 1}),
    M.__pydantic_complete__,
    repr(lazy),
    TypeAdapter(M).core_schema["type"],
)


class N(BaseModel):
    a: int


print(
    TypeAdapter(N).core_schema is N.__pydantic_core_schema__,
    TypeAdapter(BaseModel).validate_python(N(a=1)),
    repr(TypeAdapter(Optional[list[N]])),
)
