# A frozen dataclass as a validator with a wrap schema.
import datetime as dt
from dataclasses import dataclass
from functools import partial
from pprint import pprint
from typing import Annotated
from zoneinfo import ZoneInfo
from pydantic_core import core_schema
from pydantic import TypeAdapter, ValidationError
@dataclass(frozen=True)
class InZone:
    name: str
    def check(self, value, handler):
        out = handler(value)
        assert str(out.tzinfo) == self.name, f'not in {self.name}'
        return out
    def __get_pydantic_core_schema__(self, source, handler):
        return core_schema.no_info_wrap_validator_function(partial(InZone.check, self), handler(source))
ta = TypeAdapter(Annotated[dt.datetime, InZone('Asia/Tokyo')])
print(ta.validate_python(dt.datetime(2021, 1, 1, tzinfo=ZoneInfo('Asia/Tokyo'))))
try:
    ta.validate_python('2021-01-01T00:00Z')
except ValidationError as e:
    pprint(e.errors(), width=100)
