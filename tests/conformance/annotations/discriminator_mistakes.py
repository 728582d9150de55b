# Each way to define a discriminated union wrongly has its own error.
import re
from typing import Annotated, Literal, Optional, Union

from pydantic import (
    AliasChoices,
    BaseModel,
    BeforeValidator,
    Discriminator,
    Field,
    Tag,
    TypeAdapter,
    create_model,
)


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Cat(BaseModel):
    kind: Literal["cat"]


def variant(**fields):
    return create_model("Other", **fields)


for other in [
    variant(name=str),
    variant(kind=str),
    variant(kind=Literal["cat"]),
    variant(kind=(Literal["x"], Field(alias="k"))),
    variant(kind=(Literal["x"], Field(validation_alias=AliasChoices("a", "b")))),
    variant(kind=Annotated[Literal["x"], BeforeValidator(str)]),
    variant(kind=Optional[Literal["x"]]),
    int,
    list[Cat],
]:
    attempt(TypeAdapter, Annotated[Union[Cat, other], Field(discriminator="kind")])
attempt(TypeAdapter, Annotated[list[Cat], Field(discriminator="kind")])
attempt(TypeAdapter, Annotated[Annotated[int, Tag("i")] | str, Discriminator(type)])
attempt(lambda: TypeAdapter(Annotated[Cat, Field(discriminator="kind")]).validate_python({"kind": "dog"}))
