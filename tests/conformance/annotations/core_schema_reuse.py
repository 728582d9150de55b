# A core schema can be read, changed and given to SchemaValidator.
import copy
import re
from collections.abc import Sequence
from enum import Enum
from pathlib import Path
from typing import Annotated

from pydantic import BaseModel, Tag, TypeAdapter
from pydantic.dataclasses import dataclass
from pydantic_core import SchemaSerializer, SchemaValidator, core_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Color(Enum):
    R = 1


@dataclass
class Dot:
    color: Color
    x: int = 0


class M(BaseModel):
    dots: Sequence[Dot]
    where: Path = Path(".")


schema = TypeAdapter(list[M]).core_schema
made = SchemaValidator(schema).validate_python([{"dots": [{"color": 1}], "where": "a"}])
print(made, SchemaSerializer(schema).to_json(made))
simple = copy.deepcopy(TypeAdapter(dict[str, int]).core_schema)
simple["values_schema"]["gt"] = 0
attempt(SchemaValidator(simple).validate_python, {"a": 0})
print(
    TypeAdapter(core_schema.int_schema(le=1)).json_schema(),
    sorted(Dot.__pydantic_core_schema__),
    sorted(M.__pydantic_core_schema__["schema"]["metadata"]),
)
print(sorted(TypeAdapter(Color).core_schema["metadata"]), TypeAdapter(Annotated[int, Tag("t")]).core_schema)
