# Fields, extras and computed fields of models that are not in their validated shape.
import warnings
from typing import Any

from pydantic import BaseModel, Field, RootModel, computed_field, model_serializer
from pydantic_core import MISSING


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


class Shelf(BaseModel):
    width: int
    wood: str = "oak"


class Room(BaseModel):
    shelf: Shelf
    heights: list[int] = []


class Box(BaseModel, extra="allow"):
    size: int = Field(1, serialization_alias="Size")
    hidden: int = Field(1, exclude=True)
    count: int = Field(0, exclude_if=lambda count: count == 0)
    label: str | MISSING = MISSING
    items: list = Field(default_factory=list)
    double: int = Field(default_factory=lambda data: data["size"] * 2)

    @computed_field(alias="Volume")
    def volume(self) -> int:
        return "large"

    @computed_field
    def lid(self) -> int | None:
        return None

    @computed_field(exclude_if=lambda corners: corners == 8)
    def corners(self) -> int:
        return 8

    @computed_field
    def sides(self) -> list[int]:
        return [1, 2]


class Tally(BaseModel, extra="allow"):
    __pydantic_extra__: dict[str, int]


class Total(RootModel[int]): ...


class Brief(Shelf):
    @model_serializer(when_used="json")
    def brief(self):
        return "brief"


class Plain:
    def __repr__(self):
        return "Plain()"


shelf, box = Shelf.__pydantic_serializer__, Box.__pydantic_serializer__
moved = Shelf(width=1)
del moved.__dict__["width"]
moved.__dict__.update(width=2, stray=3)
for value in Shelf.model_construct(), moved, Box(), Plain(), {"width": 1}, None:
    show(shelf, value)
show(shelf, Plain(), exclude_unset=True)
show(box, Plain())
show(Room.__pydantic_serializer__, Room.model_construct(shelf={"width": 1}, heights=["a" * 60, list(range(50))]))
for options in (
    {"by_alias": True}, {"exclude_none": True}, {"exclude_unset": True}, {"exclude_defaults": True}, {"round_trip": True},
    {"exclude_computed_fields": True}, {"exclude": {"volume": True, "sides": {0}, "more": {0}}}, {"include": ["more", "hidden"]},
):
    print(options)
    show(box, Box(note=None, more=[1, 2]), **options)
show(Tally.__pydantic_serializer__, Tally.model_construct(a="x", b=MISSING))
for value in Total.model_construct("a"), 1, RootModel[int](1):
    show(Total.__pydantic_serializer__, value)
show(Brief.__pydantic_serializer__, Brief(width=1))
