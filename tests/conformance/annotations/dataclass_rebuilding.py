# A dataclass with an undefined name is completed later.
from __future__ import annotations

import dataclasses
import re

from pydantic import ConfigDict, TypeAdapter
from pydantic.dataclasses import dataclass, rebuild_dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass
class Owner:
    pet: Pet | None = None
    boss: Owner | None = None


print(Owner.__pydantic_complete__, Owner.__pydantic_fields_complete__())
attempt(Owner)
attempt(rebuild_dataclass, Owner)
print(rebuild_dataclass(Owner, raise_errors=False))


@dataclasses.dataclass
class Pet:
    owners: list[Owner]


print(Owner({"owners": [{}]}), rebuild_dataclass(Owner), rebuild_dataclass(Owner, force=True))
print(TypeAdapter(Pet).json_schema())


@dataclass(config=ConfigDict(defer_build=True))
class Lazy:
    a: int


print(Lazy.__pydantic_complete__, Lazy("1"), Lazy.__pydantic_complete__)
