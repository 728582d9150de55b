# Children that know their parent through a private attribute.
import pickle
from typing import Optional

from pydantic import BaseModel, computed_field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Child(BaseModel):
    name: str
    _parent: Optional['Parent'] = None

    @computed_field
    def path(self) -> str:
        return f'{self._parent.name}/{self.name}' if self._parent else self.name


class Parent(BaseModel):
    name: str
    children: list[Child]

    def model_post_init(self, context):
        for child in self.children:
            child._parent = self


parent = Parent(name='p', children=[{'name': 'c'}])
twin = parent.model_copy(deep=True)
print(parent.model_dump(), twin.children[0]._parent is twin, pickle.loads(pickle.dumps(parent)))
attempt(lambda: parent == twin)
