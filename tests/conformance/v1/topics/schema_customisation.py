# Titles, descriptions, examples and extra keywords.
from enum import IntEnum
from typing import List, Optional
from pydantic import BaseModel, Field


class Level(IntEnum):
    """How much.

    Higher is more.
    """

    low = 1


class Child(BaseModel):
    """Child docs."""

    class Config:
        title = 'The Child'
        schema_extra = {'examples': [{}], 'type': 'thing'}


class Model(BaseModel):
    level: Level = Field(1, title='Lvl', deprecated=True)
    levels: List[Level] = Field([Level.low], description='several')
    child: Child = Field(..., description='one')
    kids: Optional[List[Child]] = Field(None, example=[1], title='')
    HTTPCode_v2: int = Field(0, alias='http-code_2x', multiple_of=5)

    class Config:
        extra = 'forbid'

        @staticmethod
        def schema_extra(schema):
            schema['properties']['level']['nullable'] = False


print(Model.schema_json(indent=1, ref_template='#/components/schemas/{model}'))
print(Model.schema_json(by_alias=False, sort_keys=True))
