# A library's own subclass of FieldInfo survives on the model.
from typing import Annotated

from annotated_types import MaxLen
from pydantic import BaseModel
from pydantic.fields import FieldInfo
from pydantic_core import PydanticUndefined


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Column(FieldInfo):
    def __init__(self, default=PydanticUndefined, *, primary=False, **options):
        super().__init__(default=default, **options)
        self.primary = primary


class Row(BaseModel):
    key: int = Column(primary=True, gt=0)
    note: Annotated[str, MaxLen(3)] = Column('a')


class Child(Row):
    pass


print(Row.model_fields, Child.model_fields['key'].primary)
attempt(lambda: Row(key=0, note='long'))
