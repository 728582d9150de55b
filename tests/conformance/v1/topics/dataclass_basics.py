# Pydantic dataclasses: hooks, defaults and schemas.
import dataclasses
import json
from typing import List, Optional
from pydantic import Field, validator, root_validator
from pydantic.dataclasses import dataclass
from pydantic.json import pydantic_encoder


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


@dataclass
class User:
    """A user."""

    id: int
    seed: dataclasses.InitVar[int] = 0
    friends: List[int] = dataclasses.field(default_factory=lambda: ['0'])
    age: Optional[int] = dataclasses.field(default=None, metadata={'title': 'Years'})
    height: int = Field(60, ge=50)

    def __post_init__(self, seed):
        print('before', repr(self.id), seed)

    def __post_init_post_parse__(self, seed):
        print('after', repr(self.id), seed)

    @validator('id')
    def positive(cls, v):
        assert v > 0, 'must be positive'
        return v

    @root_validator(skip_on_failure=True)
    def whole(cls, values):
        print(cls.__name__, values)
        return values


@dataclass(frozen=True)
class Team:
    lead: User


attempt(lambda: User('1', 5))
attempt(lambda: User(0, height=1))
attempt(User)
attempt(lambda: User(1, unknown=2))
attempt(lambda: Team({'id': 2}))
attempt(lambda: Team((3,)))
attempt(lambda: Team(4))
print(json.dumps(Team(User(1)), default=pydantic_encoder), Team.__pydantic_model__.schema(), vars(User(1)))
