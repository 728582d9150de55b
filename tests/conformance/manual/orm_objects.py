# Reading nested models from plain objects.
from typing import Annotated
from pydantic import BaseModel, ConfigDict, Field, StringConstraints
class Row:
    def __init__(self, **kw): self.__dict__.update(kw)
class Tool(BaseModel):
    model_config = ConfigDict(from_attributes=True)
    code: Annotated[str, StringConstraints(max_length=5, to_upper=True)]
    metadata: dict[str, str] = Field(alias='metadata_')
class Shed(BaseModel):
    model_config = ConfigDict(from_attributes=True)
    tools: list[Tool]
s = Shed.model_validate(Row(tools=[Row(code='saw', metadata_={'a': 'b'})]))
print(s, s.model_dump(by_alias=True))
