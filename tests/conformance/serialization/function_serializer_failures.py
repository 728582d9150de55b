# What becomes of an exception raised in a serializer function.
import warnings
from typing import Annotated, Any

from pydantic import BaseModel, Field, PlainSerializer, TypeAdapter, WrapSerializer, computed_field
from pydantic_core import PydanticOmit, PydanticSerializationError, PydanticSerializationUnexpectedValue


def attempt(dump):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            print("  ", repr(dump()))
        except Exception as e:
            print("  ", type(e).__name__, e)
    for warning in caught:
        print("  ", warning.category.__name__, warning.message)


def show(serializer, value, **options):
    attempt(lambda: serializer.to_python(value, **options))
    attempt(lambda: serializer.to_python(value, mode="json", **options))
    attempt(lambda: serializer.to_json(value, **options))


def raising(error):
    def fail(value, unused=None):
        raise error

    return fail


Unexpected = PydanticSerializationUnexpectedValue
for error in ValueError("x"), KeyError(), Unexpected("odd"), Unexpected(), PydanticSerializationError("no"), PydanticOmit():
    print(repr(error))
    failing = Annotated[int, PlainSerializer(raising(error))]
    show(TypeAdapter(list[failing]).serializer, [1])
    show(TypeAdapter(failing | str).serializer, 1)
try:
    TypeAdapter(Annotated[int, PlainSerializer(raising(KeyError("k")))]).dump_python(1)
except PydanticSerializationError as e:
    print(repr(e), repr(e.__cause__))

passing = WrapSerializer(lambda value, handler: handler(value))
show(TypeAdapter(Annotated[int, passing]).serializer, "a")
show(TypeAdapter(Annotated[int, passing]).serializer, "a", warnings="error")
show(TypeAdapter(Annotated[Any, passing]).serializer, range(2))
show(TypeAdapter(Annotated[int, PlainSerializer(str, return_type=int)]).serializer, 1)


class Gauge(BaseModel):
    level: int = Field(1, exclude_if=lambda level: 1 / level < 0)

    @computed_field
    def reading(self) -> int:
        raise LookupError("no sensor")


show(Gauge.__pydantic_serializer__, Gauge())
show(Gauge.__pydantic_serializer__, Gauge(level=0))
for error in Unexpected("m", "f", "t", 1), Unexpected(None, "f"), Unexpected(None, None, "t"), Unexpected("m", None, None, 1):
    print(error, "|", repr(error), error.args)
