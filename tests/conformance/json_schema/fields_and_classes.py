# Titles, descriptions, aliases, extras and computed fields of models, dataclasses and typed dicts.
import dataclasses
import warnings
from typing import Annotated, NotRequired, ReadOnly

import pydantic.dataclasses
from pydantic import (
    AliasChoices, AliasPath, BaseModel, ConfigDict, Field, RootModel, TypeAdapter, computed_field, field_serializer,
    model_serializer, with_config,
)
from typing_extensions import TypedDict, deprecated


def show(annotation, config=None, **options):
    for mode in "validation", "serialization":
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            try:
                print(TypeAdapter(annotation, config=config).json_schema(mode=mode, **options))
            except Exception as e:
                print(type(e).__name__, e)
        for warning in caught:
            print(warning.category.__name__, warning.message)


class Lamp(BaseModel):
    """A light.

        Indented.
    """

    wattage_2x: int = Field(title="Watts", description="Power", examples=[40], deprecated=True, json_schema_extra={"unit": "W"})
    inward: int = Field(validation_alias="IN", serialization_alias="OUT")
    choices: int = Field(0, validation_alias=AliasChoices(AliasPath("a", 0), "first_flat", "second"))
    path: int = Field(0, validation_alias=AliasPath("a", 1))
    hidden: int = Field(0, exclude=True)
    edited: int = Field(0, json_schema_extra=lambda schema: schema.pop("default"))

    @computed_field(alias="Lumens", examples=[1])
    def lumens(self) -> float:
        """How bright."""

    @field_serializer("inward")
    def as_text(self, value) -> str: ...


class Room(BaseModel, extra="forbid", title="A room", json_schema_extra={"z": 1, "examples": [{"$ref": "data"}]}):
    lamp: Lamp = Field(description="A light.\n\nIndented.", title="Main")
    spare: Lamp | None = None


def annotate(schema, cls):
    schema["class"] = cls.__name__


@deprecated("old")
class Attic(BaseModel, extra="allow", model_title_generator=lambda cls: cls.__name__.upper(), json_schema_extra=annotate):
    __pydantic_extra__: dict[str, int]


class ByName(BaseModel, validate_by_alias=False, validate_by_name=True, field_title_generator=lambda name, info: name * 2):
    ab: int = Field(alias="AB")


class Flat(BaseModel):
    size: int

    @model_serializer
    def as_text(self) -> str: ...


class Sizes(RootModel[list[int]]):
    """Several."""


class Labelled(RootModel):
    root: Lamp = Field(description="Inner", json_schema_extra={"x": 1})


class Clash(RootModel, json_schema_extra={"y": 1}):
    root: int = Field(json_schema_extra={"x": 1})


@dataclasses.dataclass
class Switch:
    on: bool
    secret: dataclasses.InitVar[int] = 0


@pydantic.dataclasses.dataclass(config=ConfigDict(extra="forbid", title="Knob"))
class Dimmer:
    """Turns."""

    level: Annotated[int, Field(le=10, alias="L")] = 5


@with_config(ConfigDict(extra="forbid", str_max_length=3))
class Socket(TypedDict, total=False):
    """In the wall."""

    pins: ReadOnly[int]
    label: str


class Earthed(Socket):
    earth: bool
    note: NotRequired[str]


class Open(TypedDict, extra_items=int):
    first: str


class Closed(TypedDict, closed=True):
    first: str


class Wall(BaseModel, extra="forbid"):
    switch: Switch


for annotation in Lamp, Room, Attic, ByName, Flat, Sizes, Labelled, Clash, RootModel[Sizes], Switch, Dimmer, Socket, Earthed, Open, Closed, Wall:
    show(annotation)
show(Lamp, by_alias=False)
show(ByName, by_alias=True)
for config in {"json_schema_extra": 1}, {"model_title_generator": id}, {"json_schema_extra": staticmethod(lambda schema: schema.clear())}:
    show(type("Odd", (BaseModel,), {"model_config": config}))
try:
    BaseModel.model_json_schema()
except AttributeError as e:
    print(e)
