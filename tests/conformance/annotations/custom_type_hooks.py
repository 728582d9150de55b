# A type's own hook sees its source type, the field name and a handler.
import re
from typing import Any, get_args

from pydantic import BaseModel, GetCoreSchemaHandler, TypeAdapter
from pydantic_core import core_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Tagged[T]:
    def __init__(self, item, field):
        self.item, self.field = item, field

    def __repr__(self):
        return f"Tagged({self.item!r}, {self.field!r})"

    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        print(source, handler.field_name, isinstance(handler, GetCoreSchemaHandler))
        (inner,) = get_args(source) or (Any,)
        name = handler.field_name
        return core_schema.no_info_after_validator_function(
            lambda v: cls(v, name),
            handler.generate_schema(inner),
            serialization=core_schema.plain_serializer_function_ser_schema(lambda v: v.item),
        )

    @classmethod
    def __get_pydantic_json_schema__(cls, schema, handler):
        return {**handler(schema), "x-tagged": True}


class Form(BaseModel):
    a: Tagged[int]
    b: list[Tagged]


form = Form(a="1", b=[2])
print(form, form.model_dump_json(), Form.model_json_schema())


class Loops:
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        return handler(cls)


attempt(TypeAdapter, Loops)
