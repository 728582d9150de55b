# Usage errors raised while a type is defined.
import dataclasses
import re
from collections.abc import Callable
from typing import Annotated, ClassVar, Self, TypedDict, Unpack

import pydantic
from pydantic import Field, FutureDate, ImportString, PydanticUserError, TypeAdapter, create_model, validate_call


class Unknown:
    pass


class Modifies:
    @classmethod
    def __modify_schema__(cls, schema): ...


@dataclasses.dataclass
class Both:
    a: dataclasses.InitVar[int] = Field(init=False, init_var=True)


type Loop = Loop


class Row(TypedDict):
    a: int


def overlapping(a: int, **rest: Unpack[Row]): ...


def not_typed_dict(**rest: Unpack[int]): ...
for action in (lambda: create_model('M', a=Unknown), lambda: create_model('M', a=Modifies, __config__={'arbitrary_types_allowed': True}),
               lambda: pydantic.dataclasses.dataclass(Both), lambda: TypeAdapter(Loop), lambda: TypeAdapter(Row, config={}),
               lambda: validate_call(overlapping), lambda: validate_call(not_typed_dict), lambda: validate_call(Unknown),
               lambda: TypeAdapter(Self), lambda: create_model('M', a=ImportString[int], b=Callable).model_json_schema(),
               lambda: TypeAdapter(Annotated[str, FutureDate()]), lambda: TypeAdapter(ClassVar[int])):
    try:
        action()
    except PydanticUserError as error:
        print(type(error).__name__, error.code, re.sub(r':\d+', '', error.message)[:150])
