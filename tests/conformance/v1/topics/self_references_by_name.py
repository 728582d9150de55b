# References resolved at once, later, and in subclasses.
from typing import ForwardRef, List, Optional, Tuple
from pydantic import BaseModel, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


Ref = ForwardRef('Person')


class Person(BaseModel):
    name: str
    partner: Ref = None
    team: Optional['Team']
    history: List[Tuple['Team', int]] = []

    @validator('partner')
    def other(cls, v, values):
        assert v.name != values['name'], 'not oneself'
        return v


class Manager(Person):
    reports: List['Manager'] = []


class Team(BaseModel):
    lead: Optional[Person]


attempt(lambda: Person(name='a'))
attempt(lambda: Person(name='a', team={}))
Person.update_forward_refs()
attempt(lambda: Person(name='a', partner={'name': 'b'}, team={'lead': {'name': 'c'}}, history=[({}, '1')]))
attempt(lambda: Person(name='a', partner={'name': 'a'}))
attempt(lambda: Manager(name='m', team={}))
Manager.update_forward_refs()
print(Manager(name='m', team={}, reports=[{'name': 'n'}]), Team.schema())
