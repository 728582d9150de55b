"""Facts about months and years, and English names for days and months."""

import datetime
from enum import IntEnum

day_name = [datetime.date(2001, 1, day).strftime("%A") for day in range(1, 8)]
day_abbr = [name[:3] for name in day_name]
month_name = ["", *(datetime.date(2001, month, 1).strftime("%B") for month in range(1, 13))]
month_abbr = [name[:3] for name in month_name]
mdays = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]


class _GlobalEnum(IntEnum):
    def __repr__(self):
        return f"calendar.{self.name}"


Day = _GlobalEnum("Day", [name.upper() for name in day_name], start=0, module=__name__)
Month = _GlobalEnum("Month", [name.upper() for name in month_name[1:]], module=__name__)
globals().update({member.name: member for member in [*Day, *Month]})


class IllegalMonthError(ValueError, IndexError):
    def __str__(self):
        return f"bad month number {self.args[0]!r}; must be 1-12"


def isleap(year):
    return year % (400 if year % 100 == 0 else 4) == 0


def leapdays(y1, y2):
    def before(year):
        return (year - 1) // 4 - (year - 1) // 100 + (year - 1) // 400

    return before(y2) - before(y1)


def weekday(year, month, day):
    return Day(datetime.date(2000 + year % 400, month, day).weekday())


def monthrange(year, month):
    if month not in range(1, 13):
        raise IllegalMonthError(month)
    return weekday(year, month, 1), mdays[month] + (month == 2 and isleap(year))


def monthcalendar(year, month):
    first, length = monthrange(year, month)
    days = [0] * first + list(range(1, length + 1)) + [0] * (-(first + length) % 7)
    return [days[start : start + 7] for start in range(0, len(days), 7)]


def timegm(tuple):
    return int(datetime.datetime(*tuple[:6], tzinfo=datetime.UTC).timestamp())
