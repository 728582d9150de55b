# Dump options applied to nested TypedDicts.
from datetime import date
from typing import Annotated, NotRequired, Optional

from pydantic import Field, TypeAdapter
from typing_extensions import TypedDict


class Address(TypedDict):
    city: str
    zip: Annotated[Optional[str], Field(default=None, serialization_alias="ZIP")]


class Person(TypedDict):
    name: str
    secret: Annotated[str, Field(exclude=True)]
    homes: list[Address]
    born: NotRequired[date]


adapter = TypeAdapter(Person)
person = adapter.validate_python(
    {"name": "n", "secret": "s", "homes": [{"city": "a"}, {"city": "b", "zip": "1"}], "born": "2000-01-01"}
)
for options in [
    {},
    {"by_alias": True, "exclude_none": True},
    {"exclude_defaults": True},
    {"include": {"homes": {"__all__": {"city"}}}},
    {"mode": "json", "exclude": {"homes": {-1}}},
]:
    print(adapter.dump_python(person, **options))
print(
    adapter.json_schema(mode="serialization"), adapter.json_schema(by_alias=False, ref_template="#/x/{model}")
)
