# Defaults are copied or made afresh for each call.
import inspect
from typing import Annotated

from pydantic import Field, validate_call


@validate_call
def collect(
    item: int,
    into: list[int] = [],
    fresh: list[int] = Field(default_factory=list),
    *,
    label: Annotated[str, Field(default="none")],
):
    into.append(item)
    fresh.append(item)
    return into, fresh, label


print(collect(1), collect("2"))
print(inspect.signature(collect).parameters["fresh"].default)
