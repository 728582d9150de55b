# typing.Self in models, subclasses, dataclasses, TypedDicts and functions.
import re
from typing import NotRequired, Self

from pydantic import BaseModel, TypeAdapter, validate_call
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Link(BaseModel):
    next: Self | None = None


class Named(Link):
    name: str = ""


print(Named(next={"name": "b"}))
attempt(Named, next=Link())


@dataclass
class Chain:
    rest: list[Self]


class Folder(TypedDict):
    inside: NotRequired[dict[str, Self]]


print(
    Chain([{"rest": []}]),
    TypeAdapter(Folder).validate_python({"inside": {"a": {}}}),
    TypeAdapter(Folder).json_schema(),
)


def method(self: Self):
    pass


attempt(validate_call, method)
attempt(TypeAdapter, list[Self])
