# Reusable constrained types made by subclassing.
import re
from decimal import Decimal
from typing import Dict, List
from pydantic import (
    BaseModel,
    ConstrainedBytes,
    ConstrainedDecimal,
    ConstrainedFloat,
    ConstrainedList,
    ConstrainedStr,
    Field,
    SecretStr,
)


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Code(ConstrainedStr):
    regex = re.compile('^[a-z]+$', re.I)
    to_upper = True
    strict = True


class Ratio(ConstrainedFloat):
    ge = 0
    le = 1


class Money(ConstrainedDecimal):
    decimal_places = 2
    gt = Decimal(0)


class Few(ConstrainedList):
    item_type = int
    __args__ = (int,)
    max_items = 2


class Digest(ConstrainedBytes):
    min_length = max_length = 2


class Password(SecretStr):
    min_length = 4


class Model(BaseModel):
    codes: Dict[Code, List[Ratio]] = {}
    money: Money = None
    few: Few = []
    digest: Digest = None
    password: Password = None


attempt(lambda: Model(codes={'ab': ['0.5']}, money=1.5, few=('1',), digest='ab', password='long'))
attempt(lambda: Model(codes={1: [], 'a1': [], 'b': [2]}, money='0', few=[1, 2, 3], digest='a', password='no'))
print(Model.schema(), Model.__fields__)
