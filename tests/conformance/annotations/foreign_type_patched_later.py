# A hook set on a class after it is defined, and json_encoders for arbitrary types.
import contextlib
import warnings
from typing import Optional

from pydantic import BaseModel, TypeAdapter
from pydantic_core import core_schema


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


class Vec:
    def __init__(self, *parts):
        self.parts = parts

    def __repr__(self):
        return f"Vec{self.parts}"


with shown_warnings():

    class Old(BaseModel, arbitrary_types_allowed=True, json_encoders={Vec: lambda v: v.parts}):
        v: Vec
        vs: Optional[list[Vec]] = None


print(Old(v=Vec(1), vs=[Vec(2, 3)]).model_dump_json())
Vec.__get_pydantic_core_schema__ = classmethod(
    lambda cls, source, handler: core_schema.call_schema(
        core_schema.arguments_schema([], var_args_schema=core_schema.int_schema()), cls
    )
)
print(TypeAdapter(Vec).validate_json('["1", 2]'))
