# Excluded, conditional and computed fields in a dataclass's dumps.
from functools import cached_property

from pydantic import AliasGenerator, ConfigDict, Field, TypeAdapter, computed_field
from pydantic.dataclasses import dataclass


@dataclass(
    config=ConfigDict(serialize_by_alias=True, alias_generator=AliasGenerator(serialization_alias=str.upper))
)
class Box:
    width: int
    token: str = Field("t", exclude=True)
    depth: int = Field(0, exclude_if=lambda n: n == 0)

    @computed_field
    @cached_property
    def area(self) -> int:
        return self.width**2


adapter = TypeAdapter(Box)
box = Box(2)
print(
    adapter.dump_python(box),
    adapter.dump_json(Box(1, depth=2), by_alias=False),
    adapter.dump_python(box, exclude_computed_fields=True),
    adapter.dump_python(box, round_trip=True),
    box,
    adapter.json_schema(mode="serialization"),
)
