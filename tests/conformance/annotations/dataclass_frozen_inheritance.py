# Frozen dataclasses from the decorator or the config, and their subclasses.
import dataclasses
import re

from pydantic import BaseModel, ConfigDict
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass(config=ConfigDict(frozen=True, validate_assignment=True))
class Cold:
    a: int


@dataclasses.dataclass(frozen=True)
class Ice:
    a: int


attempt(setattr, Cold(1), "a", 2)
attempt(delattr, Cold(1), "a")
attempt(dataclass, Ice)
Checked = dataclass(frozen=True)(Ice)
print(Checked("1"), Checked(1) == Ice(1), hash(Cold(1)) == hash(Cold("1")))


class M(BaseModel):
    ice: Ice


attempt(setattr, M(ice={"a": 1}).ice, "a", 2)
