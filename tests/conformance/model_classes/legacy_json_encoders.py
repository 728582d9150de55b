# pydantic_encoder with json.dumps.
import dataclasses
import json
import re
import warnings
from collections import deque
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from enum import Enum
from pathlib import Path
from uuid import UUID

from pydantic import SecretStr, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('ignore')
from pydantic.json import custom_pydantic_encoder, pydantic_encoder, timedelta_isoformat


class Shade(Enum):
    DARK = 'dark'


@dataclasses.dataclass
class Dot:
    x: int


values = [create_model('M', a=(date, date(2030, 1, 2)))(), Dot(1), Shade.DARK, Decimal('1.5'), Decimal(2), {1}, b'b',
          timedelta(1), UUID(int=1), Path('a/b'), SecretStr('s'), re.compile('x'), time(1), deque([1]), datetime(2030, 1, 1)]


print(json.dumps(values, default=pydantic_encoder))
attempt(lambda: pydantic_encoder(object()))
print(custom_pydantic_encoder({date: lambda d: d.year}, datetime(2030, 1, 1)), timedelta_isoformat(timedelta(-1, 3725, 5)))
