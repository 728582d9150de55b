# Built-in generics, `|` unions and newer typing forms.
import collections.abc
from typing import Annotated, LiteralString, NewType, Self
from pydantic import BaseModel, Field, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


Name = NewType('Name', str)
type Alias = list[int]


class Model(BaseModel):
    a: int | str | None
    b: list[int | None] = []
    c: dict[Name, tuple[int, ...]] = {}
    d: collections.abc.Sequence[float] = ()
    e: set[frozenset[int]] | None = Field(None, max_items=1)
    f: type[int] = None
    g: collections.abc.Mapping[str, list['Model']] = {}
    h: Name = Field('n', description='a name')


attempt(lambda: Model(a=1.5, b=['1', None], c={1: '1'.split()}, d=(1,), e=[frozenset([1])], g={'k': [{}]}))
attempt(lambda: Model(a=[], b={}, c={'k': 1}, d='1', f=str))
print(*Model.__fields__.values(), Model.schema()['definitions']['Model']['properties']['e'], sep='\n')
for kind in (Alias, Self, LiteralString):
    attempt(lambda: create_model('M', v=(kind, ...)).__fields__)
