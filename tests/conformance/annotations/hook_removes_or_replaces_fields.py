# A model's hook replaces its schema, or strips its validators.
from typing import Annotated

from pydantic import AfterValidator, BaseModel
from pydantic_core import core_schema


class Meter(BaseModel):
    n: int

    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        return core_schema.union_schema(
            [
                handler(source),
                core_schema.no_info_after_validator_function(
                    lambda n: cls.model_construct(n=n), core_schema.int_schema()
                ),
            ]
        )


class Unwrap:
    def __get_pydantic_core_schema__(self, source, handler):
        schema = handler(source)
        while schema["type"].startswith("function-"):
            schema = schema["schema"]
        return schema


class M(BaseModel):
    m: Meter
    k: Annotated[int, AfterValidator(lambda v: 1 / 0), Unwrap()]


print(M(m="3", k=1), M(m={"n": 4}, k=2).model_dump(), M.model_json_schema())
