# Every use of a deferred model builds it.
import inspect

from pydantic import BaseModel, TypeAdapter, create_model
from pydantic_core import to_json


def fresh():
    class Lazy(BaseModel, defer_build=True):
        a: int = 1
    return Lazy


for use in (lambda m: m(), lambda m: m.model_json_schema(), lambda m: m.model_construct().model_dump_json(),
            lambda m: m.__pydantic_core_schema__['type'], lambda m: TypeAdapter(list[m]).validate_python([{}]),
            lambda m: create_model('Outer', x=m)(x={}).model_dump(), lambda m: list(m.model_fields),
            lambda m: to_json(m.model_construct()), lambda m: str(inspect.signature(m))):
    model = fresh()
    print(repr(use(model)), model.__pydantic_complete__)
