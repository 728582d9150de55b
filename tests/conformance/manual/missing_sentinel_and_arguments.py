# The MISSING sentinel and argument schemas.
from pydantic_core import SchemaValidator
from pydantic import BaseModel
from pydantic.experimental.missing_sentinel import MISSING
from pydantic.experimental.arguments_schema import generate_arguments_schema
class C(BaseModel):
    t: int | None | MISSING = MISSING
print(C(), C().model_dump(), C.model_json_schema(), C().t is MISSING)
def f(p: bool, *a: str, **k: int): ...
v = SchemaValidator(generate_arguments_schema(f))
print(v.validate_json('{"p": true, "a": ["x"], "k": {"e": 1}}'))
