# Markers can be subclassed, and their hooks called by a script.
import dataclasses
import re
from typing import Annotated

from annotated_types import Gt
from pydantic import AfterValidator, BeforeValidator, Strict, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


@dataclasses.dataclass(frozen=True)
class Labelled(AfterValidator):
    label: str = ""

    def __get_pydantic_core_schema__(self, source, handler):
        schema = super().__get_pydantic_core_schema__(source, handler)
        print(self.label, shape(schema))
        return schema


class Both:
    def __get_pydantic_core_schema__(self, source, handler):
        return BeforeValidator(str.strip).__get_pydantic_core_schema__(
            source, lambda tp: {"type": "int", "lt": 5}
        )


print(TypeAdapter(Annotated[int, Labelled(abs, "mine")]).validate_python(-1), Labelled(abs, "x"))
attempt(TypeAdapter(Annotated[int, Both()]).validate_python, " 7 ")


class Bigger(Gt):
    pass


attempt(TypeAdapter(Annotated[int, Bigger(3)]).validate_python, 1)


class Exact(Strict):
    pass


attempt(TypeAdapter(Annotated[int, Exact()]).validate_python, "1")
