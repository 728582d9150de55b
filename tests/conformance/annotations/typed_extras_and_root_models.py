# Typed extras and root models in the core schema.
import re
from typing import Annotated

from annotated_types import MaxLen
from pydantic import BaseModel, Field, RootModel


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


class Bag(BaseModel, extra="allow"):
    __pydantic_extra__: dict[Annotated[str, MaxLen(2)], "list[int]"]


print(Bag(ab=["1"]), shape(Bag.__pydantic_core_schema__), Bag.model_json_schema())
attempt(Bag, abc=["x"])


def wrong():
    class Bad(BaseModel, extra="allow"):
        __pydantic_extra__: list[int]


attempt(wrong)


class Names(RootModel):
    """From the class."""

    root: list[str] = Field(description="From the field.", min_length=1, examples=[("a",)])


print(
    Names.model_json_schema(),
    list(Names.__pydantic_core_schema__),
    shape(RootModel[int].__pydantic_core_schema__),
)
