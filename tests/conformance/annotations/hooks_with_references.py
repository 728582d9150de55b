# A hook may name its schema, recurse through definitions or return another model's schema.
import re
from typing import Annotated

from pydantic import BaseModel, TypeAdapter
from pydantic_core import core_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Inner(BaseModel):
    n: int


class Borrower:
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        return Inner.__pydantic_core_schema__


class Named:
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        return core_schema.int_schema(ref="named-int", gt=0)


class Tree:
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        ref = core_schema.definition_reference_schema("tree")
        return core_schema.definitions_schema(ref, [core_schema.list_schema(ref, ref="tree")])


class M(BaseModel):
    a: Borrower
    b: Inner
    c: Named
    d: list[Named]
    e: Tree


print(M(a={"n": 1}, b={"n": 2}, c=1, d=[2], e=[[], [[]]]), M.model_json_schema())


class Broken:
    def __init__(self, reply):
        self.reply = reply

    def __get_pydantic_core_schema__(self, source, handler):
        return self.reply


for reply in [
    None,
    {},
    {"type": "nope"},
    {"type": "list", "items_schema": {"type": "int"}, "note": 1},
    core_schema.definition_reference_schema("gone"),
]:
    attempt(lambda: TypeAdapter(Annotated[int, Broken(reply)]).validate_python([1]))
