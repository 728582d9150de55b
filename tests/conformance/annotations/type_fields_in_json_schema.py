# type[X] fields in dumps, JSON Schema and generic models.
import re

from pydantic import BaseModel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Animal:
    pass


class Dog(Animal):
    pass


class Zoo[T](BaseModel):
    kind: type[T]
    any_kind: type = int
    model: type[BaseModel] | None = None


zoo = Zoo[Animal](kind=Dog, model=Zoo)
print(zoo, zoo.model_dump())
attempt(zoo.model_dump_json)
attempt(Zoo[Animal], kind=int, any_kind=1, model=Dog)
attempt(Zoo[int | str].model_json_schema)
attempt(Zoo[int].model_validate_json, '{"kind": "int"}')
