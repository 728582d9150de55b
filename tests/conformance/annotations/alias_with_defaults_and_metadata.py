# An alias carries constraints and titles, but not defaults.
import re
from typing import Annotated

from annotated_types import MaxLen, MinLen
from pydantic import AfterValidator, BaseModel, Field, WithJsonSchema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


type Port = Annotated[int, Field(gt=0, title="Port number", description="TCP")]
type Ports = Annotated[list[Port], MinLen(1)]


class M(BaseModel):
    a: Port = 80
    b: Port = Field(443, lt=1024, description="secure")
    c: Annotated[Ports, MaxLen(2), AfterValidator(sorted)] = [1]
    d: Annotated[Port, WithJsonSchema({"type": "string"})] = 1


attempt(M, a=0, b=2000, c=[3, 2, 1], d=0)
print(M(c=[2, 1]), M.model_json_schema(), M.model_fields["a"])
