# A subclass completes a base whose annotation was undefined.
import re
from typing import Annotated, Optional

from annotated_types import MaxLen
from pydantic import BaseModel, Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Base(BaseModel):
    pet: "Optional[Pet]" = Field(None, alias="Pet", description="kept")
    sizes: "Annotated[list[Size], MaxLen(1)]" = []


class Child(Base):
    age: int = 0


class Holder(BaseModel):
    child: Child


attempt(Holder, child={})
attempt(Holder.model_rebuild)
attempt(TypeAdapter(list[Child]).validate_python, [])


class Pet(BaseModel):
    owner: Optional[Child] = None


Size = int
print(
    Holder(child={"Pet": {"owner": {}}, "sizes": ["1"]}),
    Base.__pydantic_complete__,
    Child.__pydantic_complete__,
    Pet.__pydantic_complete__,
)
attempt(Base, sizes=[1, 2])
print(Base.model_fields, Holder.model_json_schema())
