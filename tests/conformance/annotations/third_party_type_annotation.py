# A marker class gives a foreign type a schema for Python, JSON and JSON Schema.
import re
from typing import Annotated

from pydantic import BaseModel, Field
from pydantic_core import core_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Meters:
    def __init__(self, n):
        self.n = n

    def __repr__(self):
        return f"{self.n}m"


class MetersSchema:
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        from_int = core_schema.chain_schema(
            [core_schema.int_schema(ge=0), core_schema.no_info_plain_validator_function(Meters)]
        )
        return core_schema.json_or_python_schema(
            json_schema=from_int,
            python_schema=core_schema.union_schema([core_schema.is_instance_schema(Meters), from_int]),
            serialization=core_schema.plain_serializer_function_ser_schema(lambda m: m.n),
        )

    @classmethod
    def __get_pydantic_json_schema__(cls, schema, handler):
        return handler(core_schema.int_schema())


class Track(BaseModel):
    length: Annotated[Meters, MetersSchema]
    laps: list[Annotated[Meters, MetersSchema(), Field(description="one lap")]] | None = None


print(
    Track(length=1, laps=[Meters(2)]).model_dump(),
    Track.model_validate_json('{"length": 3}'),
    Track.model_json_schema(),
)
attempt(Track, length=-1)
