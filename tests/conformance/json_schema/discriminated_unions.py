# `oneOf` and the OpenAPI discriminator.
import warnings
from enum import Enum
from typing import Annotated, Literal

from pydantic import BaseModel, Discriminator, Field, Tag, TypeAdapter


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


class Fuel(Enum):
    COAL = "coal"


class Steam(BaseModel):
    kind: Literal[Fuel.COAL, "wood"]


class Diesel(BaseModel):
    kind: Literal[1, True, None]


class Red(BaseModel):
    kind: Literal["tram"] = Field(alias="Kind")
    colour: Literal["red"]


class Blue(BaseModel):
    kind: Literal["tram"] = Field(alias="Kind")
    colour: Literal["blue"]


class Bus(BaseModel):
    kind: Literal["bus"] = Field(alias="Kind")


class Wagon(BaseModel):
    kind: Literal["wagon"]
    next: "Annotated[Wagon | Steam, Field(discriminator='kind')]"


Tram = Annotated[Red | Blue, Field(discriminator="colour")]
show(Annotated[Steam | Diesel, Field(discriminator="kind")])
show(Annotated[Steam | Diesel | None, Field(discriminator="kind")])
show(Annotated[Tram | Bus, Field(discriminator="kind")])
show(Annotated[Red | Bus, Field(discriminator="kind")], by_alias=False)
show(Annotated[Annotated[int, Tag("n")] | Annotated[Bus, Tag("b")], Discriminator(lambda value: "n")])
show(Wagon)
