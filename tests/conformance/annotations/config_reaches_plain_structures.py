# A model's config applies to standard dataclasses, named tuples and functions inside it.
import dataclasses
from typing import NamedTuple

from pydantic import BaseModel, with_config
from pydantic.alias_generators import to_camel
from pydantic.dataclasses import dataclass


@dataclasses.dataclass
class Plain:
    first_word: str


@with_config(str_to_lower=True)
@dataclasses.dataclass
class Own:
    first_word: str


@dataclass
class Checked:
    first_word: str


class Pair(NamedTuple):
    first_word: str


class M(BaseModel, str_to_upper=True, alias_generator=to_camel):
    plain: Plain
    own: Own
    checked: Checked
    pair: Pair


m = M(
    plain={"firstWord": "aB"},
    own={"first_word": "aB"},
    checked={"first_word": "aB"},
    pair={"firstWord": "aB"},
)
print(m, m.model_dump(by_alias=True), M.model_json_schema())
