# Calls that take enums, literals, unions and constrained strings.
import re
from enum import Enum
from pathlib import Path
from typing import Annotated, Literal

from pydantic import ConfigDict, StringConstraints, TypeAdapter, validate_call


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Mode(Enum):
    READ = "r"


@validate_call(config=ConfigDict(use_enum_values=True, coerce_numbers_to_str=True))
def open_(
    path: Path,
    mode: Mode = Mode.READ,
    encoding: Literal["utf-8", "ascii"] | None = None,
    name: Annotated[str, StringConstraints(strip_whitespace=True, to_upper=True)] = "",
):
    return path, mode, encoding, name


print(open_("a"), open_("a", "r", "ascii", 12), open_(path="b", name=" x "))
attempt(open_, 1, "w", "latin")
print(TypeAdapter(open_.raw_function).json_schema())
