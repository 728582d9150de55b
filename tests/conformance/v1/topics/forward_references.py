# Self-referring models, and references that need updating.
from typing import Dict, List, Optional, Union
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Node(BaseModel):
    value: int
    next: Optional['Node'] = None
    children: List['Node'] = []
    index: dict[str, 'Node'] = {}


class Early(BaseModel):
    later: 'Later'
    maybe: 'Optional[Later]'
    either: Union[int, 'Later'] = 0


class Later(BaseModel):
    early: Optional[Early]


print(Node(value=1, next={'value': '2'}, children=[{'value': 3}], index={'a': {'value': 4}}))
attempt(lambda: Node(value=1, children=[{'next': {}}]))
print(Node.schema())
print(Early.__fields__)
attempt(lambda: Early(later={}))
Early.update_forward_refs()
print(Early.__fields__)
attempt(lambda: Early(later={'early': {'later': {}}}, either={}))
print(Early.schema())


def local():
    class A(BaseModel):
        b: 'B'

    class B(BaseModel):
        x: int = 1

    attempt(A.update_forward_refs)
    A.update_forward_refs(B=B)
    return A(b={})


print(local())
