# Metadata of the script's own is kept on the field.
import dataclasses
import inspect
from typing import Annotated

from annotated_types import Ge
from pydantic import BaseModel, Field


@dataclasses.dataclass(frozen=True)
class Unit:
    name: str


class Reading(BaseModel):
    a: Annotated[float, Unit('m'), 'note', Field(gt=0), Unit('cm')] = Field(1, lt=5)
    b: Annotated[Annotated[int, Unit('s')], Ge(1)] = 1


class Child(Reading):
    pass


Child.model_fields['a'].metadata.append('child only')
print(Reading.model_fields['a'].metadata, Child.model_fields['a'].metadata, inspect.signature(Reading), sep='\n')
