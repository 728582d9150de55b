# Aliases, validated defaults and data-aware factories in dataclasses.
import dataclasses
import re
from typing import Annotated

from pydantic import AliasChoices, AliasPath, ConfigDict, Field, TypeAdapter
from pydantic.alias_generators import to_pascal
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass(config=ConfigDict(validate_by_name=True, validate_default=True, alias_generator=to_pascal))
class Job:
    job_id: int = Field(validation_alias=AliasChoices("id", AliasPath("meta", 0)))
    retries: int = "3"
    label: str = Field(default_factory=lambda data: f"job-{data['job_id']}")
    hidden: Annotated[int, Field(exclude=True)] = 0
    shared: list[int] = Field(default=[])


print(Job(id="1"), Job(meta=[2], Retries=1), Job(job_id=3), Job(4).shared is Job(4).shared)
attempt(Job, "x")
attempt(Job)
print(
    TypeAdapter(Job).dump_python(Job(1), by_alias=True),
    TypeAdapter(Job).dump_json(Job(1), exclude_defaults=True),
    Job.__pydantic_config__.keys(),
)
made = dataclass(dataclasses.make_dataclass("Made", [("a", int), ("b", str, "x")]))
print(made("1"))
