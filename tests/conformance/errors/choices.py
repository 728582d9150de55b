# Every error type of literals, enums, unions, class checks and validator functions.
from collections.abc import Callable
from enum import Enum
from types import EllipsisType
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, Field, InstanceOf, TypeAdapter, ValidationError
from pydantic_core import MISSING, SchemaValidator, core_schema


def reject(annotation, value, mode="python", config=None, **options):
    adapter = TypeAdapter(annotation, config=config)
    try:
        print("accepted", getattr(adapter, "validate_" + mode)(value, **options))
    except ValidationError as error:
        print(error)
        print(error.errors()[0].get("ctx"))


class Size(Enum):
    SMALL = "s"
    LARGE = "l"


class Cat(BaseModel):
    kind: Literal["cat"]


class Dog(BaseModel):
    kind: Literal["dog"]


def even(number):
    assert number % 2 == 0, "odd"


def refuse(number):
    raise ValueError("never")


Pet = Annotated[Cat | Dog, Field(discriminator="kind")]
reject(None, 0)
reject(None, "0", "json")
reject(Literal[1, "a", None], 2)
reject(Size, "m")
reject(MISSING, 1)
reject(EllipsisType, 1)
reject(Pet, {})
reject(Pet, {"kind": "fish"})
reject(InstanceOf[Size], "s")
reject(type[Size], int)
reject(Callable, 1)
reject(Annotated[int, AfterValidator(even)], 1)
reject(Annotated[int, AfterValidator(refuse)], 1)
try:
    SchemaValidator(core_schema.is_instance_schema(int)).validate_json("1")
except ValidationError as error:
    print(error)
