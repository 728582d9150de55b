# Dates and times at their edges.
from datetime import *
from pydantic import TypeAdapter, AwareDatetime, NaiveDatetime, PastDate
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
for t, v in [(datetime, 1e11), (datetime, '1494012444.883309'), (date, 86400), (date, datetime(2020, 1, 1, 1)), (time, 3600), (time, '11:05-02:30'), (timedelta, '-1 day, 01:00:00'),
        (timedelta, 'P1Y2M'), (datetime, float('nan')), (AwareDatetime, '2020-01-01'), (NaiveDatetime, 0), (PastDate, '2999-01-01'), (datetime, 10**20)]:
    show(lambda: TypeAdapter(t).validate_python(v))
z = TypeAdapter(datetime).validate_python('2020-01-01T00:00+01:30').tzinfo
print(z, repr(z), z == timezone(timedelta(minutes=90)), z.tzname(None), type(z), datetime(2020, 1, 1, tzinfo=UTC).astimezone(z))
