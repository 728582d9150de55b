# The handler and the validation info know the field in each kind of class.
from typing import Annotated, NamedTuple

from pydantic import BaseModel, TypeAdapter, validate_call
from pydantic.dataclasses import dataclass
from pydantic_core import core_schema
from typing_extensions import TypedDict


class Spy:
    def __get_pydantic_core_schema__(self, source, handler):
        print("compiling", handler.field_name, source)
        return core_schema.with_info_after_validator_function(
            lambda value, info: info.field_name, handler(source)
        )


Seen = Annotated[int, Spy()]
type Shared = Seen


class M(BaseModel):
    a: Shared
    b: Shared
    c: dict[Seen, Seen]


@dataclass
class D:
    d: Seen


class T(TypedDict):
    t: Seen


class N(NamedTuple):
    n: Seen


@validate_call
def f(p: Seen):
    return p


print(
    M(a=1, b=2, c={3: 4}),
    D(1),
    TypeAdapter(T).validate_python({"t": 1}),
    TypeAdapter(N).validate_python([1]),
    f(1),
    TypeAdapter(Seen).validate_python(1),
)
