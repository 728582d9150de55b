# Typed extras and the extra argument.
from pydantic import BaseModel, ConfigDict, Field, ValidationError
class M(BaseModel):
    __pydantic_extra__: dict[str, int] = Field(init=False)
    model_config = ConfigDict(extra='allow')
    x: int
print(M(x=1, z="2").__pydantic_extra__, M.model_json_schema())
for f in lambda: M(x=1, z='a'), lambda: M.model_validate({'x': 1, 'z': 1}, extra='forbid'), lambda: M.model_validate_strings({'x': 1}):
    try:
        f()
    except ValidationError as e:
        print(e)
