# `const`, `Final` and ClassVar.
from typing import ClassVar, Final, List, Optional
from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Unit(BaseModel):
    n: int = 1


class Model(BaseModel):
    version: int = Field(2, const=True)
    units: List[Unit] = Field([Unit()], const=True)
    maybe: Optional[str] = Field('a', const=True)
    id: Final[int] = Field(0)
    kind: Final = 'fixed'
    count: ClassVar[int]


attempt(lambda: Model(version='2', units=[{'n': '1'}], id='5'))
attempt(lambda: Model(version=3, units=[], maybe=None))
attempt(lambda: setattr(Model(), 'id', 1))
print(list(Model.__fields__), Model.kind, Model.__fields__['id'].final, Model.schema())
