# Root model of dict with methods.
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


class Stock(RootModel[dict[str, NonNegativeInt]]):
    def __getitem__(self, k):
        return self.root[k]


s = Stock.model_validate_json('{"a": "2"}')
print(s['a'], s.model_dump_json(), Stock.model_json_schema(), s == Stock({'a': 2}))
show(lambda: Stock({'b': -1}))
