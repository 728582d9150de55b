# A plain validator keeps the serializer of the type it replaces.
import re
from datetime import date
from typing import Annotated

from pydantic import BaseModel, PlainSerializer, PlainValidator


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


class Opaque:
    pass


class Row(BaseModel):
    day: Annotated[date, PlainValidator(lambda v: date(2020, 1, v))]
    before: Annotated[
        int, PlainSerializer(lambda v: f"#{v}"), PlainValidator(int, json_schema_input_type=str)
    ]
    after: Annotated[int, PlainValidator(int), PlainSerializer(lambda v: -v, return_type=int)]
    anything: Annotated[Opaque, PlainValidator(lambda v: v)]


row = Row(day=3, before="4", after="5", anything=[1])
print(row.model_dump_json())
print(Row.model_json_schema())
print(shape(Row.__pydantic_core_schema__))
