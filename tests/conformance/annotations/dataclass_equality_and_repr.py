# Comparison, repr and conversion of nested Pydantic dataclasses.
import dataclasses
import json
import re

from pydantic.dataclasses import dataclass
from pydantic_core import ArgsKwargs


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclass(order=True)
class Card:
    rank: int
    suit: str = dataclasses.field(compare=False, default="s")
    note: str = dataclasses.field(repr=False, default="", compare=False)


@dataclass
class Hand:
    cards: list[Card]


hand = Hand([{"rank": "3"}, Card(1, "h", "x"), ArgsKwargs((2,))])
print(
    sorted(hand.cards),
    Card(1) == Card(1, "h"),
    dataclasses.asdict(hand),
    dataclasses.replace(hand, cards=[{"rank": 9}]),
    json.dumps(dataclasses.astuple(hand)),
)
attempt(dataclasses.replace, hand, cards=[1])
attempt(hash, hand)
