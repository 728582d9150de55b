# Before, after and wrap validators run around each other in a fixed order.
import re
from typing import Annotated

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    PlainValidator,
    TypeAdapter,
    WrapValidator,
    field_validator,
)


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


log = []


def note(label):
    def check(value, info):
        log.append((label, info.field_name, info.mode, info.config and info.config.get("title")))
        return value

    return check


def around(label):
    def check(value, handler):
        log.append(label + ">")
        result = handler(value)
        log.append(label + "<")
        return result

    return check


class M(BaseModel):
    x: list[
        Annotated[
            int,
            BeforeValidator(note("b1")),
            AfterValidator(note("a1")),
            WrapValidator(around("w1")),
            BeforeValidator(note("b2")),
        ]
    ]
    y: Annotated[
        int, AfterValidator(note("lost")), PlainValidator(note("plain")), AfterValidator(note("kept"))
    ]
    _check = field_validator("*", mode="wrap")(around("field"))


M.model_validate_json('{"x": [1], "y": "a"}')
print(log)
for wrong in [
    AfterValidator(lambda: 1),
    AfterValidator(lambda a, b, c: 1),
    WrapValidator(lambda a: 1),
    BeforeValidator(3),
]:
    attempt(lambda: TypeAdapter(Annotated[int, wrong]).validate_python(1))
