# Building, comparing and printing dates, times and durations.
import copy
import pickle
from datetime import UTC, date, datetime, time, timedelta, timezone

EAST = timezone(timedelta(hours=5, minutes=30))
WEST = timezone(timedelta(hours=-8), 'PST')
NOON = datetime(2024, 2, 29, 12, 0)


class Day(date):
    pass


class Moment(datetime):
    pass


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: (date(2024, 2, 29), date.min, date.max, date.resolution, str(date(33, 1, 2))))
show(lambda: date(2023, 2, 29))
show(lambda: date(0, 1, 1))
show(lambda: date(2020, 13, 1))
show(lambda: date(2020, 1))
show(lambda: date('2020', 1, 1))
show(lambda: date(2020.0, 1, 1))
show(lambda: date(10**10, 1, 1))
show(lambda: (NOON.weekday(), NOON.isoweekday(), NOON.isocalendar(), NOON.toordinal(), NOON.ctime()))
show(lambda: (date(2021, 1, 3).isocalendar(), date(2024, 12, 30).isocalendar().year, date.fromisocalendar(2020, 53, 7)))
show(lambda: date.fromisocalendar(2021, 53, 1))
show(lambda: date.fromisocalendar(2021, 1, 8))
show(lambda: (date.fromordinal(738000), date.fromtimestamp(86399.9), datetime.fromordinal(1)))
show(lambda: date.fromordinal(0))
show(lambda: (date(2024, 3, 1) - date(2023, 3, 1), date(2024, 3, 1) - timedelta(hours=1), timedelta(2) + date(2024, 2, 28)))
show(lambda: date.max + timedelta(1))
show(lambda: date(2024, 2, 29).replace(year=2023))
show(lambda: (date(2024, 2, 29) == datetime(2024, 2, 29), date(2024, 2, 29) != datetime(2024, 2, 29), isinstance(NOON, date)))
show(lambda: date(2024, 2, 29) < NOON)
show(lambda: NOON - date(2024, 2, 29))
show(lambda: NOON < 5)
show(lambda: (Day(2020, 1, 1), Day(2020, 1, 1) + timedelta(1), Day.fromisoformat('2020-05-06'), Day(2020, 1, 1).replace(day=3)))
show(lambda: (Moment(2020, 1, 1, 5), Moment(2020, 1, 1) - timedelta(1), Moment.fromtimestamp(0, UTC), Moment(2020, 1, 1).date()))

show(lambda: (time(), time(1, 2, 3), time(1, 2, 0, 4), time(1, tzinfo=UTC, fold=1), time.max, bool(time())))
show(lambda: time(24))
show(lambda: time(1, 60))
show(lambda: time(1, tzinfo='UTC'))
show(lambda: time(1, fold=2))
show(lambda: [time(1, 2, 3, 4567, EAST).isoformat(spec) for spec in ('auto', 'hours', 'minutes', 'seconds', 'milliseconds')])
show(lambda: time().isoformat('days'))
show(lambda: (time(12, tzinfo=UTC) == time(17, 30, tzinfo=EAST), time(12) == time(12, tzinfo=UTC), time(1) < time(2)))
show(lambda: time(12) < time(12, tzinfo=UTC))
show(lambda: (time(1, tzinfo=WEST).tzname(), time(1, tzinfo=WEST).utcoffset(), time(1, tzinfo=WEST).dst(), time().tzname()))

show(lambda: (NOON, datetime(2020, 1, 2, 3, 4, 5, 6, WEST, fold=1), datetime.min, datetime.max, str(NOON)))
show(lambda: (NOON.replace(tzinfo=EAST).isoformat(), NOON.isoformat(' ', 'microseconds'), str(NOON.replace(tzinfo=WEST))))
show(lambda: NOON.isoformat('--'))
show(lambda: (NOON.timestamp(), NOON.replace(tzinfo=EAST).timestamp(), datetime(1900, 1, 1, 0, 0, 0, 1, UTC).timestamp()))
show(lambda: [datetime.fromtimestamp(stamp, UTC) for stamp in (0, -1.5, 1e9 + 0.1234567, 0.0000005, 0.0000015)])
show(lambda: datetime.fromtimestamp(1e12, UTC))
show(lambda: datetime.fromtimestamp(float('nan')))
show(lambda: datetime.fromtimestamp('1'))
show(lambda: (NOON.replace(tzinfo=WEST).astimezone(EAST), NOON.replace(tzinfo=WEST).astimezone(UTC), NOON.astimezone()))
show(lambda: (NOON.replace(tzinfo=EAST) - NOON.replace(tzinfo=WEST), NOON + timedelta(days=365, microseconds=1)))
show(lambda: NOON - NOON.replace(tzinfo=UTC))
show(lambda: NOON >= NOON.replace(tzinfo=UTC))
show(lambda: len({NOON.replace(tzinfo=UTC), NOON.replace(hour=4, tzinfo=WEST), NOON}))
show(lambda: (datetime.combine(date(2020, 1, 1), time(5, tzinfo=EAST)), datetime.combine(NOON, time(5), UTC)))
show(lambda: datetime.combine(time(), time()))
show(lambda: (NOON.replace(tzinfo=WEST).time(), NOON.replace(tzinfo=WEST).timetz(), NOON.timetuple(), NOON.replace(tzinfo=WEST).utctimetuple()))
show(lambda: pickle.loads(pickle.dumps([NOON.replace(tzinfo=WEST, fold=1), time(1, fold=1), timedelta(1)])))
show(lambda: copy.deepcopy([NOON.replace(tzinfo=WEST, fold=1), time(1), date.min, timedelta(1), Day(1, 2, 3)]))
show(lambda: (datetime.now().year > 2000, datetime.now(UTC).tzinfo, date.today() == datetime.today().date()))
show(lambda: setattr(NOON, 'year', 1))
show(lambda: NOON.nope)

show(lambda: (timedelta(), timedelta(hours=-1), timedelta(weeks=1, milliseconds=1.5), timedelta.min, timedelta.max))
show(lambda: [str(delta) for delta in (timedelta(), timedelta(1), timedelta(-2, 5, 6), timedelta(minutes=90))])
show(lambda: [timedelta(microseconds=amount).microseconds for amount in (0.5, 1.5, 2.5, -0.5, -1.5)])
show(lambda: (timedelta(seconds=2.5e-6), timedelta(days=0.1), timedelta(hours=1.1, minutes=0.3), timedelta(days=1e-9)))
show(lambda: timedelta(days=10**9))
show(lambda: timedelta(days=10**30))
show(lambda: timedelta(seconds='1'))
show(lambda: timedelta(float('inf')))
show(lambda: (timedelta(1) * 2.5, 3 * timedelta(0, 1), timedelta(1) / 7, timedelta(1) // 7, timedelta(1) / 0.3))
show(lambda: (timedelta(1) / timedelta(hours=5), timedelta(1) // timedelta(hours=5), divmod(timedelta(-1), timedelta(hours=5))))
show(lambda: timedelta(1) / 0)
show(lambda: timedelta(1) % timedelta())
show(lambda: timedelta(1) + 1)
show(lambda: (-timedelta(1, 1), abs(timedelta(-1, 1)), bool(timedelta()), timedelta.max.total_seconds(), hash(timedelta(1, 2, 3))))

show(lambda: (UTC, EAST, WEST, timezone(timedelta()) is UTC, timezone.min, str(EAST), str(UTC), timezone(timedelta(seconds=-61)).tzname(None)))
show(lambda: (EAST == timezone(timedelta(minutes=330), 'IST'), EAST.utcoffset(NOON), EAST.dst(None)))
show(lambda: timezone(timedelta(1)))
show(lambda: timezone(5))
show(lambda: EAST.utcoffset(1))
show(lambda: EAST.fromutc(NOON))
