# Overriding, star and check_fields in the order of the schema.
import re
from typing import Annotated

from pydantic import AfterValidator, BaseModel, Field, field_validator, model_validator


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Base(BaseModel):
    a: str

    @field_validator("a", "b", check_fields=False)
    @classmethod
    def first(cls, value):
        return value + "1"

    @field_validator("*", mode="before")
    @classmethod
    def every(cls, value):
        return f"<{value}>"

    @model_validator(mode="after")
    def done(self):
        self.a += "!"
        return self


class Child(Base):
    b: Annotated[str, AfterValidator(lambda v: v + "0")] = Field("d", validate_default=True, max_length=5)

    @classmethod
    def first(cls, value):
        return value + "one"

    @field_validator("b", mode="wrap", json_schema_input_type=int)
    @classmethod
    def last(cls, value, handler):
        return handler(value) + "w"


print(Base(a=1), Child(a=1), Child.model_json_schema())
attempt(Child, a=1, b="long")
