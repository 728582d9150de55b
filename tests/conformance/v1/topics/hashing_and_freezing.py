# Frozen models, hashes and immutable fields.
from typing import FrozenSet, Set
from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Key(BaseModel, frozen=True):
    a: int


class Sub(Key):
    b: list = []


class Own(BaseModel):
    a: int

    def __hash__(self):
        return self.a


class Holder(BaseModel, validate_assignment=True, extra='allow'):
    keys: Set[Key] = set()
    id: int = Field(0, allow_mutation=False)


print(hash(Key(a=1)) == hash(Key(a='1')), len({Key(a=1), Key(a=1), Key(a=2)}), hash(Own(a=7)), Holder(keys=[{'a': 1}]))
attempt(lambda: hash(Sub(a=1)))
attempt(lambda: setattr(Sub(a=1), 'a', 2))
attempt(lambda: Holder(keys=[{'a': 1}]).dict())
h = Holder()
attempt(lambda: setattr(h, 'id', 1))
h.other = '1'
key = Key(a=1)
del key.a
print(h, h.__fields_set__, repr(key))
