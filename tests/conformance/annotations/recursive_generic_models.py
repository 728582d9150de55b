# Generic models that refer to themselves and each other.
import re
from typing import Generic, Optional, TypeVar

from pydantic import BaseModel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


T = TypeVar("T")
U = TypeVar("U")


class Node(BaseModel, Generic[T]):
    value: T
    children: list["Node[T]"] = []
    link: Optional["Edge[T, str]"] = None


class Edge(BaseModel, Generic[T, U]):
    label: U
    to: Node[T]


Node.model_rebuild()
attempt(Node[int], value="1", children=[{"value": "x"}], link={"label": 1, "to": {"value": 2}})
print(Node[float](value=1, link={"label": "a", "to": {"value": 2}}))
print(Node[int].model_json_schema())
