# by_alias and by_name at the call, for each kind of structure.
from typing import Annotated, NamedTuple

from pydantic import Field, TypeAdapter, ValidationError
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


@dataclass
class D:
    my_field: int = Field(validation_alias="myField")


class T(TypedDict):
    my_field: Annotated[int, Field(validation_alias="myField")]


class N(NamedTuple):
    my_field: Annotated[int, Field(validation_alias="myField")]


for tp in (D, T, N):
    for options in ({}, {"by_name": True}, {"by_alias": False, "by_name": True}):
        for key in ("myField", "my_field"):
            try:
                print(TypeAdapter(tp).validate_python({key: 1}, **options), end=" ")
            except ValidationError as error:
                print(error.errors()[0]["loc"], end=" ")
    print()
