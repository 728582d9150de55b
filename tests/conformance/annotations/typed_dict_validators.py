# Field and model validators of a TypedDict see its data.
import re
from typing import Annotated, NotRequired

from pydantic import AfterValidator, TypeAdapter, field_validator, model_serializer, model_validator
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Range(TypedDict):
    low: int
    high: Annotated[
        int, AfterValidator(lambda value, info: print(info.field_name, info.data, info.config) or value)
    ]

    @model_validator(mode="after")
    def ordered(self):
        if self["low"] > self["high"]:
            raise ValueError("upside down")
        return self

    @model_serializer
    def as_pair(self) -> tuple[int, int]:
        return self["low"], self["high"]


class Wider(Range):
    step: NotRequired[int]

    @field_validator("low", "step", mode="plain")
    @classmethod
    def zero(cls, value):
        return 0


attempt(TypeAdapter(Range).validate_python, {"low": 2, "high": 1})
adapter = TypeAdapter(Wider)
print(
    adapter.dump_json(adapter.validate_python({"low": "x", "high": 1, "step": None})),
    adapter.json_schema(mode="serialization"),
)
