# Named type aliases may be recursive, generic or circular.
import re
from typing import Annotated, TypeAliasType

from annotated_types import MaxLen, MinLen
from pydantic import TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


type Tree = dict[str, Tree] | list[Tree] | int | None
type Pairs[T] = list[tuple[T, T]]
type Nested[T] = T | list[Nested[T]]
type Short = Annotated[str, MaxLen(2)]
type Other = Short
type Loop = Loop
type Ping = Pong
type Pong = Ping
tree = TypeAdapter(Tree)
print(tree.validate_json('{"a": [1, null, {"b": "2"}]}'), tree.json_schema())
attempt(tree.validate_python, {"a": 1.5})
print(TypeAdapter(Pairs[int]).validate_python([("1", 2)]), TypeAdapter(list[Pairs[int]]).json_schema())
print(TypeAdapter(Nested[float]).validate_python([1, ["2"]]), shape(TypeAdapter(Other).core_schema))
print(TypeAdapter(tuple[Other, Short, Annotated[Short, MinLen(1)]]).json_schema())
attempt(TypeAdapter, Loop)
attempt(TypeAdapter, Ping)
Old = TypeAliasType("Old", "list[Old] | str")
print(TypeAdapter(Old).validate_python([["a"]]))
