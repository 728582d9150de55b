# A configuration file with paths, addresses, enums and nested dataclasses.
import re
from enum import Enum
from ipaddress import IPv4Address, IPv4Network, IPv6Address
from pathlib import Path
from typing import Annotated, DefaultDict, Literal, Optional
from zoneinfo import ZoneInfo

from annotated_types import Interval, MinLen
from pydantic import BaseModel, Field
from pydantic.dataclasses import dataclass


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Level(str, Enum):
    debug = "debug"
    info = "info"


@dataclass(frozen=True)
class Listener:
    host: IPv4Address | IPv6Address | Literal["localhost"]
    port: Annotated[int, Interval(ge=1, le=65535)] = 80


class Settings(BaseModel):
    listeners: Annotated[tuple[Listener, ...], MinLen(1)]
    allowed: list[IPv4Network] = []
    root: Path = Path("/srv")
    levels: DefaultDict[str, Annotated[Level, Field(default_factory=lambda: Level.info)]]
    ignore: Optional[re.Pattern[str]] = None
    zone: ZoneInfo = Field("UTC", validate_default=True)


text = '{"listeners": [{"host": "::1"}, {"host": "localhost", "port": "8080"}], "allowed": ["10.0.0.0/24"], "levels": {"db": "debug"}, "ignore": "^tmp"}'
settings = Settings.model_validate_json(text)
print(settings.listeners, settings.levels["web"], settings.model_dump_json(indent=1))
attempt(Settings, listeners=[{"host": "x", "port": 0}], levels={"a": "loud"}, ignore="[", zone="Nowhere")
print(Settings.model_json_schema())
