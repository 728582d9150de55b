# The Json type with and without a parameter.
from typing import Annotated, Any, Optional
from pydantic import BaseModel, Json, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class M(BaseModel):
    a: Json
    b: Optional[Json[dict[str, int]]] = None
    c: Annotated[list[int], Json()] = []
show(lambda: M(a=b'1', b='{"a": "1"}', c='[1]').model_dump_json(round_trip=True))
show(lambda: M(a=None, b=1, c='['))
print(M.model_json_schema(), M.model_json_schema(mode='serialization'), M.model_fields, Json[Any], Json() == Json())
