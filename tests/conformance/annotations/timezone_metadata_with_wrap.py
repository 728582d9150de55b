# Metadata that wraps validation with a partial of its own method.
import dataclasses
import re
from datetime import datetime
from functools import partial
from typing import Annotated, Optional
from zoneinfo import ZoneInfo

from pydantic import BaseModel
from pydantic_core import core_schema


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclasses.dataclass(frozen=True)
class InZone:
    name: Optional[str] = None

    def check(self, value, handler, *, label):
        result = handler(value)
        assert str(result.tzinfo) == (self.name or "None"), f"{label} is in {result.tzinfo}"
        return result

    def __get_pydantic_core_schema__(self, source, handler):
        return core_schema.no_info_wrap_validator_function(
            partial(self.check, label=handler.field_name), handler(source)
        )


class Trip(BaseModel):
    leaves: Annotated[datetime, InZone("Europe/Paris")]
    noted: Annotated[datetime, InZone()]


print(
    Trip(
        leaves=datetime(2024, 6, 1, tzinfo=ZoneInfo("Europe/Paris")), noted="2024-01-01T00:00"
    ).model_dump_json()
)
attempt(Trip, leaves="2024-01-01T00:00+01:00", noted=0)
