"""Facts about months and years, and English names for days and months."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import UTC, date, datetime
from enum import IntEnum

day_name = [date(2001, 1, day).strftime("%A") for day in range(1, 8)]
day_abbr = [name[:3] for name in day_name]
month_name = ["", *(date(2001, month, 1).strftime("%B") for month in range(1, 13))]
month_abbr = [name[:3] for name in month_name]
mdays = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]


class _GlobalEnum(IntEnum):
    def __repr__(self) -> str:
        return f"calendar.{self.name}"


Day = _GlobalEnum("Day", [name.upper() for name in day_name], start=0, module=__name__)
Month = _GlobalEnum("Month", [name.upper() for name in month_name[1:]], module=__name__)
globals().update({member.name: member for member in [*Day, *Month]})


class IllegalMonthError(ValueError, IndexError):
    def __str__(self) -> str:
        return f"bad month number {self.args[0]!r}; must be 1-12"


def isleap(year: int) -> bool:
    return year % (400 if year % 100 == 0 else 4) == 0


def leapdays(y1: int, y2: int) -> int:
    def before(year: int) -> int:
        return (year - 1) // 4 - (year - 1) // 100 + (year - 1) // 400

    return before(y2) - before(y1)


def weekday(year: int, month: int, day: int) -> int:
    return Day(date(2000 + year % 400, month, day).weekday())


def monthrange(year: int, month: int) -> tuple[int, int]:
    if month not in range(1, 13):
        raise IllegalMonthError(month)
    return weekday(year, month, 1), mdays[month] + (month == 2 and isleap(year))


def monthcalendar(year: int, month: int) -> list[list[int]]:
    first, length = monthrange(year, month)
    days = [0] * first + list(range(1, length + 1)) + [0] * (-(first + length) % 7)
    return [days[start : start + 7] for start in range(0, len(days), 7)]


def timegm(tuple: Sequence[int]) -> int:
    return int(datetime(*tuple[:6], tzinfo=UTC).timestamp())
