# ValidateAs builds a plain class from a model, a tuple or a constrained value.
import re
from datetime import timedelta
from typing import Annotated

from annotated_types import Interval
from pydantic import PlainSerializer, TypeAdapter, ValidateAs


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Color:
    def __init__(self, *rgb):
        self.rgb = rgb

    def __repr__(self):
        return f"Color{self.rgb}"


Byte = Annotated[int, Interval(ge=0, le=255)]
FromTuple = Annotated[
    Color, ValidateAs(tuple[Byte, Byte, Byte], lambda rgb: Color(*rgb)), PlainSerializer(lambda c: c.rgb)
]
adapter = TypeAdapter(FromTuple)
print(adapter.validate_json("[1, 2, 3]"), adapter.dump_json(Color(1)), adapter.json_schema())
attempt(adapter.validate_python, (256, 0))
days = TypeAdapter(Annotated[timedelta, ValidateAs(int, instantiation_hook=lambda n: timedelta(days=n))])
print(days.dump_json(days.validate_python("2")), days.json_schema(mode="serialization"))
