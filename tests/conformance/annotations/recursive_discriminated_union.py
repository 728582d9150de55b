# A discriminator waits for members that refer back to the union.
import re
from typing import Annotated, Literal, Union

from pydantic import BaseModel, Field, TypeAdapter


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


class Number(BaseModel):
    op: Literal["n"]
    value: int


class Sum(BaseModel):
    op: Literal["+"]
    terms: list["Term"]


class Negate(BaseModel):
    op: Literal["-"]
    term: Union[Number, Sum, "Negate"] = Field(discriminator="op")


Term = Annotated[Union[Number, Sum, Negate], Field(discriminator="op")]
adapter = TypeAdapter(Term)
value = adapter.validate_python({"op": "+", "terms": [{"op": "-", "term": {"op": "n", "value": "1"}}]})
print(repr(value), adapter.dump_json(value))
attempt(Sum, op="+", terms=[{"op": "-", "term": {"op": "*"}}])
print(adapter.json_schema())
print(shape(Negate.__pydantic_core_schema__) if Negate.model_rebuild() is not False else None)
