# create_model with string, aliased and Annotated definitions.
import re
from datetime import date
from typing import Annotated, Generic, Optional, TypeVar

from pydantic import BaseModel, BeforeValidator, Field, create_model, field_validator


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


type Tags = set[str]
Item = create_model(
    "Item",
    id=Annotated[int, Field(gt=0)],
    tags=(Tags, frozenset()),
    parent=(Optional["Item"], None),
    when=(Annotated[date, BeforeValidator(lambda v: v or "2020-01-01")], Field(None, validate_default=True)),
    __validators__={"double": field_validator("id")(lambda v: v * 2)},
)
print(Item(id=1, parent={"id": 2, "tags": ["a"]}), Item.model_json_schema())
attempt(Item, id=0, parent={})
Page = create_model("Page", __base__=(BaseModel, Generic[T := TypeVar("T")]), items=list[T])
print(Page[Item](items=[{"id": "3"}]).model_dump(mode="json", exclude_defaults=True))
