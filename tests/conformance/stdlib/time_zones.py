# Named zones across a change of the clocks, and a zone written in Python.
import time
from datetime import UTC, datetime, timedelta, tzinfo
from datetime import time as clock
from zoneinfo import ZoneInfo

PARIS = ZoneInfo('Europe/Paris')
TWICE = datetime(2023, 10, 29, 2, 30, tzinfo=PARIS)
NEVER = datetime(2023, 3, 26, 2, 30, tzinfo=PARIS)


class Ship(tzinfo):
    def __init__(self, hours):
        self.hours = hours

    def utcoffset(self, at):
        return timedelta(hours=self.hours)

    def dst(self, at):
        return timedelta()

    def __repr__(self):
        return f'Ship({self.hours})'


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: (PARIS, str(PARIS), PARIS.key, PARIS is ZoneInfo('Europe/Paris'), TWICE, isinstance(PARIS, tzinfo)))
show(lambda: [(str(at), at.tzname(), at.dst()) for base in (TWICE, NEVER) for at in (base, base.replace(fold=1))])
show(lambda: [datetime(2023, 10, 29, hour, 30, tzinfo=UTC).astimezone(PARIS) for hour in (0, 1, 2)])
show(lambda: (TWICE == TWICE.astimezone(UTC), TWICE == TWICE.replace(fold=1), (TWICE + timedelta(1)) - TWICE))
show(lambda: (clock(1, tzinfo=PARIS).utcoffset(), clock(1, tzinfo=ZoneInfo('UTC')).isoformat(), datetime(1800, 1, 1, tzinfo=PARIS).isoformat()))
show(lambda: datetime(2100, 7, 1, tzinfo=ZoneInfo('America/New_York')).strftime('%Z %z'))
show(lambda: ZoneInfo('Mars/Olympus'))
show(lambda: ZoneInfo('europe/paris'))
show(lambda: ZoneInfo('/etc/zone'))
show(lambda: (datetime(2020, 1, 1, tzinfo=UTC).astimezone(Ship(3)), datetime(2020, 1, 1, tzinfo=Ship(-2)).isoformat()))
show(lambda: datetime(2020, 1, 1, tzinfo=Ship(24)).utcoffset())
show(lambda: datetime(2020, 1, 1, tzinfo=Ship(1)).tzname())
show(lambda: (time.gmtime(86400), time.strftime('%Y-%m-%d %H', time.gmtime(1e9)), time.mktime(time.gmtime(5)), time.ctime(0)))
show(lambda: (time.strptime('2020-03-01', '%Y-%m-%d').tm_yday, time.time() > 1e9, time.sleep(0)))
