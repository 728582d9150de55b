# A generic class of the script's own, with a core schema.
from typing import Any, Generic, TypeVar, get_args

from pydantic import BaseModel
from pydantic_core import core_schema


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class Owned(Generic[T]):
    def __init__(self, item):
        self.item = item

    def __repr__(self):
        return f'Owned({self.item!r})'

    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        inner = handler.generate_schema((get_args(source) or (Any,))[0])
        print('field', handler.field_name)
        wrapped = core_schema.no_info_after_validator_function(cls, inner)
        return core_schema.json_or_python_schema(
            wrapped, core_schema.union_schema([core_schema.is_instance_schema(cls), wrapped]),
            serialization=core_schema.plain_serializer_function_ser_schema(lambda owned: owned.item))


class Garage(BaseModel, Generic[T]):
    car: Owned[T]


print(Garage[int](car='1'), Garage[int](car=Owned('x')).model_dump_json(), Garage[int].model_json_schema())
attempt(lambda: Garage[int](car='x'))
