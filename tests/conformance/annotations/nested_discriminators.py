# Discriminated unions nest, merge and take dataclasses and TypedDicts.
import re
from typing import Annotated, Literal, Union

from pydantic import BaseModel, Discriminator, Field
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Black(BaseModel):
    pet: Literal["cat"]
    color: Literal["black"]


class White(BaseModel):
    pet: Literal["cat"]
    color: Literal["white"]


@dataclass
class Dog:
    pet: Literal["dog", "puppy"]


class Fish(TypedDict):
    pet: Literal["fish"]


Cat = Annotated[Black | White, Field(discriminator="color")]
Wet = Annotated[Dog | Fish, Discriminator("pet")]


class Home(BaseModel):
    pet: Union[Cat, Wet, None] = Field(discriminator="pet")


for pet in [
    {"pet": "cat", "color": "white"},
    {"pet": "cat", "color": "red"},
    {"pet": "cat"},
    {"pet": "puppy"},
    {"pet": "fish"},
    None,
    {},
    3,
]:
    attempt(Home, pet=pet)
print(Home.model_json_schema())
