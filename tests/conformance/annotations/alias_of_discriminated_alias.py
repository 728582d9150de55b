# A discriminator outside an alias whose members are still being defined.
import re
from typing import Annotated, Literal

from pydantic import BaseModel, Field


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Text(BaseModel):
    type: Literal["text"]


class Group(BaseModel):
    type: Literal["group"]
    first: "Block" = Field(discriminator="type")
    rest: "list[Annotated[Block, Field(discriminator='type')]]" = []


type Block = Text | Group
attempt(Group.model_rebuild)
attempt(Group, type="group", first={"type": "text"}, rest=[{"type": "group", "first": {"type": "x"}}])
attempt(Group.model_json_schema)


class Page(BaseModel):
    body: Block
    main: Group | None = None


attempt(Page, body={"type": "group", "first": {"type": "text"}})
