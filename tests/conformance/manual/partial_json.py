# Partial JSON with defaults on error.
from typing import Annotated, Any
import pydantic_core
from pydantic import BaseModel, ValidationError, WrapValidator, TypeAdapter
def fallback(v, handler) -> Any:
    try:
        return handler(v)
    except ValidationError as e:
        if all(x['type'] == 'missing' for x in e.errors()):
            raise pydantic_core.PydanticUseDefault()
        raise
class In(BaseModel):
    x: int
    y: str
class M(BaseModel):
    a: int
    inner: Annotated[In | None, WrapValidator(fallback)] = None
print(repr(M.model_validate(pydantic_core.from_json('{"a": 1, "inner": {"x": 1, "y": "ab', allow_partial=True))))
print(TypeAdapter(list[str]).validate_json('["a", "b', experimental_allow_partial='trailing-strings'))
try:
    pydantic_core.from_json('["a", "b')
except ValueError as e:
    print(e)
