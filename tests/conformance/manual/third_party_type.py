# An annotation that teaches Pydantic a foreign class.
from typing import Annotated
from pydantic_core import core_schema as cs
from pydantic import BaseModel, ValidationError
class Foreign:
    x = 0
class Teach:
    @classmethod
    def __get_pydantic_core_schema__(cls, _s, _h):
        def make(n):
            f = Foreign(); f.x = n
            return f
        chain = cs.chain_schema([cs.int_schema(), cs.no_info_plain_validator_function(make)])
        return cs.json_or_python_schema(json_schema=chain, python_schema=cs.union_schema([cs.is_instance_schema(Foreign), chain]),
            serialization=cs.plain_serializer_function_ser_schema(lambda f: f.x))
    @classmethod
    def __get_pydantic_json_schema__(cls, _s, handler):
        return handler(cs.int_schema())
class M(BaseModel):
    f: Annotated[Foreign, Teach]
print(M(f=3).model_dump(), M.model_json_schema())
try:
    M(f='a')
except ValidationError as e:
    print(e)
