# Models under `from __future__ import annotations`.
from __future__ import annotations
from typing import ClassVar, Final
from pydantic import BaseModel, Field
from pydantic.dataclasses import dataclass


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Tree(BaseModel):
    limit: ClassVar[int] = 3
    name: Final[str] = 'tree'
    size: Final[int]
    kids: list[Tree] = Field(default_factory=list)
    parent: Tree | None = None


@dataclass
class Link:
    to: Link | None = None
    weight: float = 1


tree = Tree(size='1', kids=[{'size': 2}])
print(tree, Tree.limit, Tree.name, Tree.__fields__, sorted(Tree.__class_vars__))
attempt(lambda: setattr(tree, 'size', 2))
print(Link({'weight': '2'}))
