# Definition-time errors carry their class, code and name.
from functools import partial
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, PlainSerializer, TypeAdapter, validate_call
from typing_extensions import TypedDict


def describe(define):
    try:
        define()
    except Exception as error:
        print(
            [cls.__name__ for cls in type(error).__mro__[:3]],
            getattr(error, "code", None),
            getattr(error, "name", None),
            type(error.__cause__).__name__,
        )


class Odd:
    pass


type Circle = Circle
describe(lambda: TypeAdapter(Odd))
describe(lambda: TypeAdapter("Nope").rebuild())
describe(lambda: TypeAdapter("Nope").dump_python(1))
describe(lambda: TypeAdapter(Circle))
describe(lambda: TypeAdapter(Self))
describe(lambda: TypeAdapter(type[list[int]]))
describe(lambda: TypeAdapter(Literal[()]))
describe(lambda: validate_call(partial(Odd)))
describe(lambda: TypeAdapter(TypedDict("T", {"a": "Nope"})).rebuild())
describe(lambda: TypeAdapter(Annotated[int, AfterValidator(lambda: 1)]))
describe(lambda: TypeAdapter(Annotated[int, PlainSerializer(lambda: 1)]))
describe(lambda: TypeAdapter(Annotated[int, Field(discriminator="x")]))
