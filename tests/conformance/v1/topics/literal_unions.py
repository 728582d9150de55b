# Literals that pick a union member.
from typing import Literal, Optional, Union
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Dessert(BaseModel):
    kind: str


class Pie(Dessert):
    kind: Literal['pie']
    flavour: Optional[str]


class ApplePie(Pie):
    flavour: Literal['apple']


class Meal(BaseModel):
    dessert: Union[ApplePie, Pie, Dessert]
    size: Union[Literal['s', 'l'], int, None]


for dessert in (
    {'kind': 'pie', 'flavour': 'apple'},
    {'kind': 'pie'},
    {'kind': 'cake'},
    {},
    Pie(kind='pie', flavour='apple'),
):
    attempt(lambda: Meal(dessert=dessert, size='2'))
attempt(lambda: Meal(dessert={'kind': 1}, size='m'))
print(Meal.schema(), Meal.__fields__['size'])
