# typing.Self in fields, subclasses and computed fields.
from typing import Self

from pydantic import BaseModel, computed_field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Node(BaseModel):
    parent: Self | None = None
    kind: type[Self] | None = None

    @computed_field(repr=False)
    def depth(self) -> int:
        return 1 + self.parent.depth if self.parent else 0


class Leaf(Node):
    colour: str = 'green'


print(repr(Leaf(parent={'parent': {}})), Leaf(parent={}).model_dump(), Node.model_fields)
attempt(lambda: Leaf(parent=Node(), kind=Node))
