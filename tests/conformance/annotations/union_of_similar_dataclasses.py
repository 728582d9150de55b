# Smart unions count the fields of dataclasses and TypedDicts.


from pydantic import TypeAdapter
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


@dataclass
class Small:
    a: int = 0


@dataclass
class Big:
    a: int = 0
    b: int = 0


class Doc(TypedDict, total=False):
    a: int
    b: int
    c: int


adapter = TypeAdapter(list[Small | Big | Doc | dict[str, str]])
values = adapter.validate_python(
    [{}, {"a": 1}, {"a": 1, "b": 1}, {"a": 1, "b": 1, "c": 1}, {"a": "x"}, {"a": "1"}, Big()]
)
print(values, adapter.dump_json(values), adapter.validate_json('[{"b": 1}]'))
