# Errors and order among private defaults.
import math
from datetime import datetime

from pydantic import BaseModel, Field, PrivateAttr


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


import itertools
counter = itertools.count()


class Ticket(BaseModel):
    n: int = Field(default_factory=counter.__next__)
    _first: int = PrivateAttr(default_factory=lambda: next(counter))
    _second = PrivateAttr(default_factory=lambda data: sorted(data))
    _when: datetime = PrivateAttr(default_factory=datetime.now)
    _module = math


ticket = Ticket()
print(ticket, ticket._first, ticket._second, Ticket.model_construct()._first, ticket._module.pi, ticket.model_copy()._first)


class Broken(BaseModel):
    _bad = PrivateAttr(default_factory=lambda: int('x'))


attempt(Broken)
attempt(lambda: PrivateAttr(gt=1))
