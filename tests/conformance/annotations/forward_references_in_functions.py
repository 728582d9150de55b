# Models defined in a function see its locals, itself and later siblings.
from __future__ import annotations

import re
from typing import Optional

from pydantic import BaseModel, conint


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def build():
    Count = conint(ge=0)

    class Leaf(BaseModel):
        count: Count
        tree: Tree | None = None

    class Tree(BaseModel):
        leaves: list[Leaf] = []
        parent: Optional[Tree] = None

    print(Leaf.__pydantic_complete__, Tree.__pydantic_complete__, Leaf.model_fields["tree"])
    return Leaf, Tree


Leaf, Tree = build()
attempt(Tree, leaves=[{"count": -1, "tree": {"parent": 1}}])
print(Leaf(count=1, tree={}), Leaf.model_fields["tree"].annotation)
print(Tree.model_json_schema())
