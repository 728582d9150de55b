# Named recursive alias.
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


type Tree = dict[str, Tree] | list[Tree] | int
t = TypeAdapter(Tree)
print(t.validate_python({'a': [1, {'b': '2'}]}), t.json_schema())
show(lambda: t.validate_python([None]))
