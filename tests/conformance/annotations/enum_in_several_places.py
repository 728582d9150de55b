# One enum under different titles, defaults and constraints has one definition.
import re
from enum import Enum
from typing import Annotated, Optional

from pydantic import AfterValidator, BaseModel, Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Tone(str, Enum):
    """How it sounds."""

    LOW = "low"
    HIGH = "high"

    @classmethod
    def __get_pydantic_json_schema__(cls, schema, handler):
        made = handler.resolve_ref_schema(handler(schema))
        made["x-names"] = list(cls.__members__)
        return made


class M(BaseModel):
    a: Tone = Field(Tone.LOW, title="First", description="own")
    b: list[Tone]
    c: dict[Tone, Optional[Tone]]
    d: Annotated[Tone, Field(max_length=3)] = Tone.LOW
    e: Annotated[Tone, AfterValidator(lambda t: t.name)] = "x"


print(M.model_json_schema(), TypeAdapter(Tone).json_schema())
attempt(M, b=["mid"], c={"low": None, "x": "y"}, d="high", e="low")
