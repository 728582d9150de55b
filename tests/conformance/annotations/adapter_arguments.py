# The options of TypeAdapter's methods, and its argument errors.
import re
from datetime import date
from types import SimpleNamespace
from typing import Annotated, Optional

from pydantic import BaseModel, ConfigDict, Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Item(BaseModel):
    size: int = Field(alias="Size")
    note: Optional[str] = None


items = TypeAdapter[list[Item]](list[Item])
print(items, TypeAdapter(Item).validator is Item.__pydantic_validator__)
print(
    items.validate_python([SimpleNamespace(Size="1")], from_attributes=True),
    items.validate_json(b'[{"size": 1}]', by_name=True),
)
print(items.validate_json('[{"Size": 1}, {"Si', experimental_allow_partial=True))
attempt(items.validate_python, [{"Size": 1, "x": 1}], extra="forbid")
attempt(items.validate_python, [], by_alias=False)
attempt(items.validate_python)
attempt(items.validate_python, [], True)
attempt(items.validate_python, object=[])
attempt(items.validate_json, "[]", from_attributes=True)
print(TypeAdapter(dict[int, date]).validate_strings({"1": "2020-01-02"}, strict=True))
print(
    items.dump_json([Item(Size=1)], indent=1, by_alias=True, exclude_none=True),
    items.dump_python([Item(Size=1)], include={0: {"note"}}),
)
print(
    TypeAdapter.json_schemas(
        [("a", "validation", items), ("b", "serialization", TypeAdapter(int))], title="All"
    )
)
attempt(TypeAdapter, Annotated[Item, "x"], config=ConfigDict(strict=True))
attempt(TypeAdapter(str, config=ConfigDict(title="Word", hide_input_in_errors=True)).validate_python, 1)
