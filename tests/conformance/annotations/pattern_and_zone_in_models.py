# Patterns and time zones as defaults, in dumps and in equality.
import re
import typing
from typing import Optional
from zoneinfo import ZoneInfo

from pydantic import BaseModel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Rule(BaseModel):
    match: typing.Pattern = re.compile("a+")
    raw: re.Pattern[bytes] = None
    zone: Optional[ZoneInfo] = ZoneInfo("UTC")


rule = Rule(match=re.compile("b", re.I), raw=b"c", zone="Asia/Tokyo")
print(
    rule,
    rule.model_dump(),
    rule.model_dump_json(exclude={"raw"}),
    Rule() == Rule(match="a+"),
    Rule.model_json_schema(),
)
attempt(Rule, match=None, zone="../x")
attempt(Rule.model_validate_json, '{"raw": "x", "zone": ""}')
