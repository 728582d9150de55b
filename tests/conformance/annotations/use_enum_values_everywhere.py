# use_enum_values in defaults, containers, unions and dataclasses.
import re
from enum import Enum
from typing import Literal, Optional

from pydantic import BaseModel, ConfigDict, Field
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Size(Enum):
    S = "s"
    L = "l"


@dataclass(config=ConfigDict(use_enum_values=True))
class Shirt:
    size: Size


class M(BaseModel, use_enum_values=True):
    one: Size = Size.S
    checked: Optional[Size] = Field(Size.L, validate_default=True)
    many: dict[Size, list[Size]] = {}
    exact: Literal[Size.S] = Size.S
    either: Size | int = 0
    shirt: Shirt = None


m = M(many={"s": [Size.L]}, exact=Size.S, either="l", shirt={"size": Size.S})
print(m, m.model_dump_json(), M.model_json_schema())
attempt(M, one="m", either="m")
