# Cycles are reported when dumping, and can be cut by a serializer.
import re
from typing import Optional

from pydantic import TypeAdapter, field_serializer
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass
class Node:
    id: int
    next: "Optional[Node]" = None

    @field_serializer("next", mode="wrap")
    def cut(self, value, handler):
        try:
            return handler(value)
        except ValueError as error:
            return str(error)[:27]


a = Node(1, Node(2))
a.next.next = a
print(a, TypeAdapter(Node).dump_python(a))
type Nest = list[Nest]
loop = []
loop.append(loop)
attempt(TypeAdapter(Nest).validate_python, loop)
attempt(TypeAdapter(Nest).dump_json, loop)
