# include and exclude at depth, with fields that exclude themselves.
from datetime import date
from typing import Optional

from pydantic import BaseModel, Field, SecretStr


class Card(BaseModel):
    number: SecretStr
    expires: date
    cvc: int = Field(0, exclude_if=lambda value: value == 0)


class User(BaseModel):
    name: Optional[str] = Field(None, serialization_alias='Name')
    token: str = Field('t', exclude=True)
    cards: list[Card]
    by_year: dict[int, Card] = {}


card = Card(number='1', expires='2030-01-01')
user = User(cards=[card, card.model_copy(update={'cvc': 1})], by_year={2030: card})
for options in ({'include': {'token', 'name'}}, {'exclude': {'cards': {-1: {'number'}, 0: True}, 'by_year': True}},
                {'include': {'cards': {'__all__': {'expires'}}}}, {'include': {'by_year': {2030: {'number'}}}},
                {'exclude_none': True, 'exclude': {'cards', 'by_year'}}, {'by_alias': True, 'include': ['name']}):
    print(user.model_dump(**options), user.model_dump_json(**options))
