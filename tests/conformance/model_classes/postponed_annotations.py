# Class variables, private attributes and nested classes with postponed annotations.
from __future__ import annotations

from enum import Enum
from typing import Annotated, ClassVar, Self

from pydantic import BaseModel, Field


class Deck(BaseModel):
    class Suit(Enum):
        HEART = 'h'
    registry: ClassVar[dict[str, Unknown]] = {}
    _owner: Unknown | None = None
    suit: Suit = Suit.HEART
    cards: list[Annotated[Card, Field(description='one')]] = Field([], max_length=1)
    top: Self | None = None


print(Deck.__class_vars__, list(Deck.__private_attributes__), Deck.model_fields['cards'])


class Card(BaseModel):
    rank: int


print(Deck(suit='h', cards=[{'rank': '1'}], top={}), Deck.model_fields['cards'])
