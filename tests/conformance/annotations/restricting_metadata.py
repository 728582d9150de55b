# A frozen dataclass as metadata checks the schema that it wraps.
import dataclasses
import re
from typing import Annotated

from annotated_types import MaxLen
from pydantic import BaseModel, Field, TypeAdapter
from pydantic_core import core_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclasses.dataclass(frozen=True)
class Alphabet:
    letters: str

    def __get_pydantic_core_schema__(self, source, handler):
        schema = handler(source)
        if schema["type"] != "str":
            raise TypeError(f"not for {schema['type']}")
        return core_schema.no_info_after_validator_function(self.check, schema)

    def check(self, text):
        if set(text) - set(self.letters):
            raise ValueError(f"only {self.letters}")
        return text


adapter = TypeAdapter(Annotated[str, MaxLen(3), Alphabet("ab"), Field(min_length=2, title="Code")])
print(adapter.json_schema(), adapter.validate_python("ab"))


class M(BaseModel):
    code: Annotated[str, Alphabet("ab")] = Field(max_length=3)


attempt(M, code="abc")
attempt(M, code="abab")
attempt(TypeAdapter, Annotated[int, Alphabet("1")])
