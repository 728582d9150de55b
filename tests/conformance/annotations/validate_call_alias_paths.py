# Parameters found by alias, path or position.
import re
from typing import Annotated

from pydantic import AliasPath, Field, TypeAdapter, validate_call


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@validate_call
def pick(
    first: Annotated[int, Field(validation_alias=AliasPath("items", 0))],
    rest: Annotated[str, Field(alias="class")] = "",
    **others,
):
    return first, rest, others


print(pick(items=["1"], **{"class": "c"}, z=1), pick(2, "r"), pick(3, rest="by name"))
attempt(pick, items=[])
attempt(pick, 1, items=[2])
print(TypeAdapter(pick.raw_function).json_schema())
