# A function picks a member by its Tag, with custom errors and aliases.
import re
from typing import Annotated, Union

from pydantic import BaseModel, Discriminator, Field, Tag, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def kind_of(value):
    return {int: "number", dict: "box", str: "text"}.get(type(value))


class Box(BaseModel):
    inside: Annotated[
        Union[Annotated[int, Tag("number")], Annotated["Box", Tag("box")]],
        Discriminator(
            kind_of, custom_error_type="odd", custom_error_message="Odd {n}", custom_error_context={"n": 1}
        ),
    ]


print(Box(inside={"inside": 1}).model_dump())
attempt(Box, inside={"inside": "a"})
type Text = Annotated[str, Tag("text")]


class Note(BaseModel):
    body: Text | Annotated[int, Tag("number")] = Field(discriminator=Discriminator(kind_of))


attempt(Note, body="a")
attempt(Note, body=1.5)
attempt(Note, body={})
print(Note.model_json_schema(), Box.model_json_schema())
attempt(TypeAdapter(Annotated[list[int], Tag("Many")] | Annotated[int, Tag("One")]).validate_python, "x")
