# Deferred builds and rebuilding.
from pydantic import BaseModel, ConfigDict, PydanticUserError, TypeAdapter
ta = TypeAdapter('Later', config=ConfigDict(defer_build=True))
class F(BaseModel):
    x: 'Later'
try:
    F.model_json_schema()
except PydanticUserError as e:
    print(e)
print(F.__pydantic_complete__, F.model_fields, ta.pydantic_complete)
Later = int
print(ta.rebuild(), ta.validate_python('1'), F.model_rebuild(), F.model_rebuild(), F.model_fields, ta)
