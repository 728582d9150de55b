# Validated assignment with nested models and validators.
from typing import List, Optional
from pydantic import BaseModel, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Address(BaseModel):
    zip: int


class Person(BaseModel, validate_assignment=True):
    age: int = 1
    home: Optional[Address]
    past: List[Address] = []

    @validator('age')
    def adult(cls, v, values, field, config):
        print(list(values), field.name, config.validate_assignment)
        if v < 18:
            raise ValueError('too young')
        return v


person = Person()
for name, value in (
    ('age', '20'),
    ('age', 2),
    ('age', None),
    ('home', {'zip': '1'}),
    ('home', None),
    ('home', []),
    ('past', ({'zip': 2}, {})),
    ('nope', 1),
):
    attempt(lambda: setattr(person, name, value))
    print(person)
person.past.append('unchecked')
print(person.dict())
