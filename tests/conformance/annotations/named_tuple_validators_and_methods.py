# Named tuples with Annotated validators, and results that keep their class.
import re
from typing import Annotated, Literal, NamedTuple

from pydantic import AfterValidator, BeforeValidator, PlainSerializer, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Reading(NamedTuple):
    sensor: Annotated[str, BeforeValidator(str), AfterValidator(str.upper)]
    value: Annotated[float, PlainSerializer(lambda v: round(v, 1))]
    unit: Literal["C", "F"] = "C"

    def celsius(self):
        return self.value if self.unit == "C" else (self.value - 32) / 1.8


adapter = TypeAdapter(list[Reading])
readings = adapter.validate_python([(1, "2.55"), {"sensor": "b", "value": 212, "unit": "F"}, Reading("c", 1)])
print(readings, [r.celsius() for r in readings], adapter.dump_python(readings), adapter.dump_json(readings))
attempt(adapter.validate_python, [("a",), ("a", 1, "K")])
