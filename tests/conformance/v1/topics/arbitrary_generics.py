# Arbitrary classes, generic or not.
from typing import Collection, Generic, List, Optional, TypeVar
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class Pet:
    def __repr__(self):
        return 'Pet()'


class Cage(Generic[T]):
    def __repr__(self):
        return 'Cage()'


class Model(BaseModel, arbitrary_types_allowed=True):
    pet: Optional[Pet]
    cage: Cage[int] = None
    bare: Cage = None
    pets: List[Pet] = []
    things: Collection[int] = ()


attempt(lambda: Model(pet=Pet(), cage=Cage(), bare=Cage(), pets=[Pet()], things='ab'))
attempt(lambda: Model(pet=1, cage=1, bare=1, pets=[1], things=1))
attempt(lambda: Model(pet=Pet()).json())
attempt(Model.schema)
print(Model.__fields__)
