# A helper passes _parent_depth so that its caller's names are used.
from typing import Annotated

from annotated_types import Gt
from pydantic import TypeAdapter


def helper(annotation):
    return TypeAdapter(annotation, _parent_depth=3)


def caller():
    Secretive = bool
    return helper("list[Secretive]"), TypeAdapter["Any"]("Secretive")


first, second = caller()
print(first.validate_python([1]), second.validate_python("no"))


class Holder:
    Local = float
    adapter = TypeAdapter("Local")


print(
    Holder.adapter.validate_python(1),
    repr(TypeAdapter("int")),
    repr(TypeAdapter(Annotated[int, Gt(0)])),
    repr(TypeAdapter(lambda: 1)),
)
