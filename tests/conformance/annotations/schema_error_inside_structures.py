# An unknown type is reported from wherever it is nested.
from typing import Annotated, Callable, NamedTuple, NewType, Optional, TypeVar

from pydantic import (
    BeforeValidator,
    InstanceOf,
    PlainSerializer,
    PlainValidator,
    PydanticSchemaGenerationError,
    TypeAdapter,
)
from typing_extensions import TypedDict


class Odd:
    pass


type Hidden = list[Odd]


class T(TypedDict):
    a: Odd


class N(NamedTuple):
    a: Odd


def returns(value) -> Odd:
    pass


for tp in [
    Hidden,
    T,
    N,
    dict[Odd, int],
    Optional[Odd],
    NewType("New", Odd),
    TypeVar("B", bound=Odd),
    Annotated[int, PlainSerializer(returns)],
    Annotated[int, BeforeValidator(int, json_schema_input_type=Odd)],
    Callable[[Odd], Odd],
    type[Odd],
    Annotated[Odd, PlainValidator(int)],
    InstanceOf[Odd],
]:
    try:
        print(TypeAdapter(tp).core_schema["type"])
    except PydanticSchemaGenerationError as error:
        print(error.message[:70])
