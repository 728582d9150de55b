# from_orm with nesting, aliases and a custom GetterDict.
from types import SimpleNamespace as Row
from typing import Dict, List, Optional
from pydantic import BaseModel, Field, root_validator
from pydantic.utils import GetterDict


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Pet(BaseModel, orm_mode=True):
    name: str


class Owner(BaseModel, orm_mode=True, extra='forbid'):
    pets: List[Pet]
    meta: Dict[str, str] = Field({}, alias='meta_')
    best: Optional[Pet]

    @root_validator(pre=True)
    def peek(cls, values):
        print(values, repr(values), len(values) > 0, 'pets' in values, values.get('nope', 0))
        return values


class Upper(GetterDict):
    def get(self, key, default):
        return self._obj.get(key.upper(), default)


class Loud(BaseModel, orm_mode=True, getter_dict=Upper):
    a: int
    b: int = 2


class Names(BaseModel, orm_mode=True):
    __root__: List[Pet]


attempt(lambda: Owner.from_orm(Row(pets=[Row(name='a')], meta_={'k': 1}, other=1)))
attempt(lambda: Owner.from_orm(Row(pets=[Row()], best=3)))
attempt(lambda: Owner(pets=[Row(name='b')]))
print(Loud.from_orm({'A': '1'}).__fields_set__, Names.from_orm([Row(name='c')]))
attempt(lambda: BaseModel.from_orm(Row()))
