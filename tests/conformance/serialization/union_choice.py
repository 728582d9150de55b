# Which member of a union serializes a value, and what is said when none fits.
import warnings
from dataclasses import dataclass
from datetime import date, datetime
from decimal import Decimal
from typing import Annotated, Any, Literal, NamedTuple, NotRequired, TypedDict

from pydantic import BaseModel, Discriminator, Field, PlainSerializer, Tag, TypeAdapter, WrapSerializer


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


class Cat(BaseModel):
    kind: Literal["cat"] = "cat"


class Lion(Cat):
    mane: bool = True


class Dog(BaseModel):
    kind: Literal["dog"] = "dog"
    tricks: int


@dataclass
class Bowl:
    size: int = 1


@dataclass
class Trough(Bowl):
    length: int = 2


class Collar(TypedDict):
    size: int


class Harness(TypedDict):
    size: int
    straps: NotRequired[int]


class Walk(NamedTuple):
    miles: int


class Ratio(float): ...


def marked(annotation):
    return Annotated[annotation, WrapSerializer(lambda value, handler: ["wrapped", handler(value)])]


Pet = Annotated[Cat | Dog, Field(discriminator="kind")]
Broken = Annotated[Annotated[int, Tag("i")] | Annotated[str, Tag("s")], Discriminator(lambda value: 1 / 0)]
stray = Cat()
stray.__dict__["flea"] = 1
cases = [
    (int | float, True), (float | int, 1), (float | str, 1), (float | str, Ratio(1)), (float | Cat, 1),
    (int | str, None), (int | str, 1.5), (list[int] | list[str], ["a"]), (list[int | str] | int, [1.5]),
    (Literal["a"] | int, "b"), (Literal[1] | str, True), (date | datetime, datetime(2020, 1, 1)),
    (tuple[int] | str, (1, 2)), (Decimal | float, 1.5), (float | Decimal, Decimal(1)), (Walk | str, (1,)), (Walk | str, ()),
    (Cat | Dog, Lion()), (Cat | Lion, Lion()), (Cat | Dog, Dog.model_construct()), (Dog | Cat, Dog.model_construct(tricks="a")),
    (Cat | Dog, stray), (Cat | Annotated[int, PlainSerializer(lambda _: "int")], stray),
    (Bowl | int, Trough()), (Bowl | Trough, Trough()),
    (Collar | Harness, {"size": 1, "straps": 2}), (Collar | Harness, {"size": 1, "bell": 2}), (Collar | int, {"size": 1, "bell": 2}),
    (Harness | int, {"straps": 1}), (marked(int) | str, "a"), (marked(int) | Any, True), (marked(int) | str, True),
    (marked(str) | Any, "a"), (marked(Literal[True]) | Any, 1),
    (Pet, Lion()), (Pet, {"kind": "cat"}), (Pet, 5), (Pet, Dog.model_construct(tricks="a")), (Pet, Dog.model_construct(kind="z", tricks=1)),
    (Pet | int, 1), (Pet | int, 1.5), (Pet | int, Lion()), (Pet | None, Cat()), (Broken, 1),
]
for annotation, value in cases:
    print(repr(value))
    show(TypeAdapter(annotation).serializer, value)
show(TypeAdapter(int | str).serializer, 1.5, warnings="error")
show(TypeAdapter(int | str).serializer, 1.5, warnings="none")
show(TypeAdapter(Cat | Dog).serializer, Dog(tricks=1), exclude_unset=True)
