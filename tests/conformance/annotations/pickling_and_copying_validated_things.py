# Dataclasses, named tuples and markers survive pickling and copying.
import copy
import pickle
import re
from collections import defaultdict, deque
from typing import NamedTuple

from pydantic import AfterValidator, ConfigDict, Discriminator, Field, Strict, Tag
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Spot(NamedTuple):
    x: int


@dataclass(config=ConfigDict(validate_assignment=True))
class Trip:
    stops: deque[Spot]
    counts: defaultdict[str, int]


trip = Trip([["1"]], {"a": "1"})
for clone in (pickle.loads(pickle.dumps(trip)), copy.deepcopy(trip), copy.copy(trip)):
    print(clone == trip, clone.stops is trip.stops, clone.counts["z"])
    attempt(setattr, clone, "stops", 1)
print(
    copy.deepcopy([Strict(), Tag("a"), AfterValidator(abs)]),
    pickle.loads(pickle.dumps(Discriminator("kind"))),
    copy.deepcopy(Field(pattern="a")).metadata,
)
