# Annotations whose names are never defined.
from __future__ import annotations

from typing import TYPE_CHECKING

from pydantic import BaseModel, TypeAdapter, computed_field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


if TYPE_CHECKING:
    from nowhere import Ghost


class Haunted(BaseModel):
    ghost: Ghost | None = None
    fine: int = 1

    def method(self, other: Ghost) -> Ghost: ...


class Computed(BaseModel):
    @computed_field
    def ghost(self) -> Ghost: ...


print(Haunted.model_construct(), list(Haunted.model_fields))
for action in (Haunted, Computed, lambda: Haunted.model_construct().model_dump(), lambda: TypeAdapter(Haunted).json_schema(),
               lambda: Haunted.__pydantic_core_schema__['type'], lambda: hasattr(Haunted.__pydantic_validator__, 'nope')):
    attempt(action)
