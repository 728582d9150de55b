# Strict on each standard type, from Python and from JSON.
import json
from collections import Counter, OrderedDict, defaultdict, deque
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction
from ipaddress import IPv4Address
from pathlib import Path
from typing import Annotated
from uuid import UUID

from pydantic import Strict, TypeAdapter, ValidationError


for tp, value in [
    (int, "1"),
    (float, 1),
    (str, b"a"),
    (bytes, "a"),
    (bool, 1),
    (date, "2020-01-01"),
    (timedelta, 1),
    (UUID, "0" * 32),
    (Decimal, "1"),
    (Fraction, "1/2"),
    (complex, "1j"),
    (set[int], [1]),
    (deque[int], [1]),
    (dict[str, int], OrderedDict()),
    (Path, "a"),
    (IPv4Address, "1.1.1.1"),
    (OrderedDict[str, int], {}),
    (Counter[str], {}),
    (defaultdict[str, int], {}),
]:
    adapter = TypeAdapter(Annotated[tp, Strict()])
    for check in (
        lambda: adapter.validate_python(value),
        lambda: adapter.validate_json(json.dumps(value, default=bytes.decode)),
    ):
        try:
            print(repr(check()), end=" ")
        except ValidationError as error:
            print(error.errors()[0]["msg"], end=" ")
    print()
