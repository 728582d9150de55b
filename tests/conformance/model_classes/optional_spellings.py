# Required, optional and nullable fields.
from typing import Annotated, Any, Optional

from pydantic import BaseModel, Field, create_model
from pydantic_core import PydanticUndefined


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Spell(BaseModel):
    a: Optional[int]
    b: Optional[int] = ...
    c: Optional[int] = Field(...)
    d: Any
    e: None = None
    f: int = None
    g: Annotated[int, Field(default=...)]
    h: Annotated[int, Field(default=1)] = ...
    i: int = PydanticUndefined
    j: Annotated[list, Field(default_factory=list)]


print({name: field.is_required() for name, field in Spell.model_fields.items()}, Spell.model_json_schema()['required'])
attempt(lambda: create_model('M', a=(Annotated[list, Field(default_factory=list)], [1])))
attempt(lambda: create_model('M', a=(Annotated[int, Field(1)], Field(default_factory=int))))
attempt(lambda: create_model('M', a=(int, (Field(1),)))().model_dump(warnings=False))
