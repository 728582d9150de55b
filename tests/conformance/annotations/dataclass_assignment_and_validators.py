# Validators, properties and copying with validate_assignment.
import copy
import re

from pydantic import ConfigDict, Field, TypeAdapter, computed_field, field_validator, model_validator
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass(config=ConfigDict(validate_assignment=True), slots=True)
class Span:
    low: int
    high: int = Field(default=9, frozen=True)

    @field_validator("low", mode="before")
    @classmethod
    def trim(cls, value, info):
        print(info.field_name, info.data)
        return value

    @model_validator(mode="before")
    @classmethod
    def peek(cls, data):
        print(type(data).__name__)
        return data

    @model_validator(mode="after")
    def ordered(self):
        assert self.low <= self.high, "upside down"
        return self

    @computed_field
    @property
    def width(self) -> int:
        return self.high - self.low


span = Span("1")
span.low = "2"
attempt(setattr, span, "low", 10)
attempt(setattr, span, "high", 1)
attempt(setattr, span, "other", 1)
attempt(setattr, span, "width", 1)
print(copy.copy(span), TypeAdapter(Span).dump_python(span))
