# Mixins, properties and class methods on models.
from abc import ABC, abstractmethod
from functools import total_ordering
from pydantic import BaseModel, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Stamped(BaseModel):
    stamp: int = 0


class Greets:
    greeting = 'hi'
    ignored: int = 3

    @validator('name', check_fields=False)
    def never_collected(cls, v):
        return 'changed'


class Sized(ABC):
    @abstractmethod
    def size(self): ...


@total_ordering
class User(Greets, Stamped, Sized):
    name: str

    def size(self):
        return len(self.name)

    def __lt__(self, other):
        return self.size() < other.size()

    @classmethod
    def guest(cls):
        return cls(name='guest')


class Unfinished(Stamped, Sized):
    pass


print(
    sorted([User.guest(), User(name='a', stamp='2')]),
    User.guest() >= User(name='b'),
    User.guest().greeting,
    list(User.__fields__),
)
attempt(Unfinished)
attempt(lambda: type('Shadow', (Greets, BaseModel), {'__annotations__': {'greeting': str}}))
