# Nested include and exclude, on calls and on fields.
from typing import Dict, List
from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Card(BaseModel):
    number: str
    cvc: str = Field('1', exclude=True)
    year: int = 2030


class User(BaseModel):
    name: str
    cards: List[Card]
    notes: Dict[str, Card] = {}
    pair: tuple = (1, 2, 3)


user = User(name='a', cards=[{'number': n} for n in '123'], notes={'k': {'number': '9', 'year': 1}})
for options in (
    {'include': {'name'}},
    {'exclude': {'cards', 'notes'}},
    {'include': {'cards': {0: True, -1: {'number'}}}},
    {'exclude': {'cards': {'__all__': {'year'}, 1: ...}, 'pair': {0}}},
    {'include': {'notes': {'k': {'year'}}}},
    {'include': set()},
    {'exclude': ['name']},
    {'exclude': {'cards': {'a': True}}},
    {'exclude': {'cards': {0: 1}}},
    {'exclude_unset': True},
    {'exclude_defaults': True},
    {'include': {'cards': {'__all__': {'number'}}}, 'exclude': {'cards': {0}}},
    {'exclude': {'name': False}},
):
    attempt(lambda: user.dict(**options))
print(
    user.copy(include={'cards': {0}}), user.copy().cards[0] is user.cards[0], user.cards[0].copy(), dict(user.cards[0])
)
