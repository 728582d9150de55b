# Metadata with a hook may change the dict it is given, or a definition.
import dataclasses
import re
from typing import Annotated

from annotated_types import MaxLen, MinLen
from pydantic import BaseModel, GetPydanticSchema


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


class Upper:
    def __get_pydantic_core_schema__(self, source, handler):
        schema = handler(source)
        print(shape(schema))
        schema["to_upper"] = True
        return schema


class Peek:
    def __get_pydantic_core_schema__(self, source, handler):
        schema = handler(source)
        print(schema["type"], handler.resolve_ref_schema(schema)["type"])
        return schema

    def __get_pydantic_json_schema__(self, schema, handler):
        made = handler(schema)
        handler.resolve_ref_schema(made)["peeked"] = handler.mode
        return made


@dataclasses.dataclass
class Part:
    n: int


class Thing(BaseModel):
    word: Annotated[str, MinLen(1), Upper(), MaxLen(3)]
    part: Annotated[Part, Peek()]
    as_int: Annotated[str, GetPydanticSchema(lambda source, handler: handler(int))] = 0


print(Thing(word="ab", part={"n": "1"}, as_int="4"), Thing.model_json_schema())
