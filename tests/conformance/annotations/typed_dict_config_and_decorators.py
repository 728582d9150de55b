# A TypedDict has its own config and validators, or follows the config around it.
import re

from pydantic import (
    BaseModel,
    ConfigDict,
    TypeAdapter,
    field_serializer,
    field_validator,
    model_validator,
    with_config,
)
from pydantic.alias_generators import to_camel
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@with_config(ConfigDict(str_to_upper=True, alias_generator=to_camel))
class Loud(TypedDict):
    first_name: str

    @field_validator("first_name")
    @classmethod
    def trim(cls, value):
        return value.strip()

    @model_validator(mode="before")
    @classmethod
    def fill(cls, data):
        return {"firstName": "x", **data}

    @field_serializer("first_name")
    def stars(value):
        return f"*{value}*"


class Louder(Loud):
    last_name: str


class Plain(TypedDict):
    word: str


class Page(BaseModel, str_to_lower=True, extra="forbid"):
    loud: Louder
    plain: Plain


page = Page(loud={"lastName": "b", "x": 1}, plain={"word": "AB"})
print(page, page.model_dump(by_alias=True))
attempt(Page, loud={"lastName": "b"}, plain={"word": "a", "x": 1})
attempt(TypeAdapter, Plain, config={})
