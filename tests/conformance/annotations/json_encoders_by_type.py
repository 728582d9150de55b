# json_encoders apply to a type, its subclasses and the items of containers.
import contextlib
import warnings
from datetime import date, datetime
from decimal import Decimal
from enum import Enum
from typing import Annotated, Optional

from pydantic import BaseModel, ConfigDict, PlainSerializer


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


class Unit(Enum):
    M = "m"


with shown_warnings():

    class Log(BaseModel):
        model_config = ConfigDict(
            json_encoders={date: lambda d: d.year, Enum: lambda e: e.name, list[int]: sum, Decimal: float}
        )
        at: datetime
        days: dict[str, Optional[date]]
        unit: Unit
        counts: list[int]
        price: Annotated[Decimal, PlainSerializer(str)]


log = Log(at="2020-01-01T00:00", days={"a": "2021-01-01", "b": None}, unit="m", counts=[1, 2], price="1.0")
print(log.model_dump_json(), log.model_dump())
