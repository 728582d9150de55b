# MISSING in a union is left out of dumps and of JSON Schema.
import re
from typing import Annotated

from annotated_types import Gt
from pydantic import BaseModel, MISSING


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


class Patch(BaseModel):
    a: Annotated[int | MISSING, Gt(0)] = MISSING
    b: int | None | MISSING = MISSING
    c: None | MISSING = None


print(Patch(), Patch(a=1, b=None).model_dump(), Patch().model_dump_json(), Patch.model_json_schema())
attempt(Patch, a=0, b="x", c=1)
print(shape(Patch.__pydantic_core_schema__["schema"]))
