# What a nested model keeps of its own validator, and what an assignment leaves behind.
import pickle
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ValidationError, field_validator, model_validator
from pydantic_core import PydanticCustomError, PydanticUseDefault


class Flat(BaseModel):
    @model_validator(mode="after")
    def announce(self):
        print("flat checked")
        return self


class Tree(BaseModel):
    child: "Tree | None" = None

    @model_validator(mode="after")
    def announce(self):
        print("tree checked")
        return self


class Holder(BaseModel):
    flat: Flat
    tree: Tree


print(Holder(flat={}, tree={}))


def decline(value):
    raise PydanticUseDefault


class Form(BaseModel, validate_assignment=True, extra="allow"):
    first: int
    second: int
    third: Annotated[int, BeforeValidator(decline)]

    @field_validator("second")
    @classmethod
    def small(cls, value, info):
        print("sees", info.data)
        if value > 9:
            raise PydanticCustomError("too_big", "{value} is too big", {"value": value})
        return value


try:
    Form(first=1, second=10, third=3)
except ValidationError as error:
    print(pickle.loads(pickle.dumps(error)))

form = Form.model_construct(second=2, note="kept")
form.first = "1"
form.second = "3"
print(repr(form), sorted(form.model_fields_set))
