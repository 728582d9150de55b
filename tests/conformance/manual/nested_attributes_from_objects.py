# Nested attributes from objects.
import json
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import *
from uuid import UUID

from pydantic import *


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


class Pet:
    def __init__(self, name):
        self.name = name


class Owner:
    pets = [Pet('a'), Pet(3)]

    @property
    def age(self):
        raise RuntimeError('no age')


class PetM(BaseModel, from_attributes=True):
    name: str


class OwnerM(BaseModel, from_attributes=True):
    pets: list[PetM]
    age: int = 0


try:
    OwnerM.model_validate(Owner())
except ValidationError as e:
    print([(x['loc'], x['type'], x['msg']) for x in e.errors()])
