# Dates, times and durations from text and numbers.
from datetime import date, datetime, time, timedelta
from pydantic import parse_obj_as


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


inputs = [
    '2020-1-2',
    '2020-01-02T03:04',
    '2020-01-02 03:04:05.123456789Z',
    '2020-01-02T03:04:05+0230',
    '2020-01-02T03:04:05-02',
    '2020-13-01',
    '2020-01-02T03:04:05+25:00',
    1e9,
    1494012444000,
    '1494012444.5',
    1e21,
    -1e21,
    3600,
    86400,
    -1,
    b'2020-01-02',
    '4:8',
    '04:08:16.5+01:00',
    '24:00',
    'P3DT12H30M5S',
    '-P1.5D',
    'PT',
    'P1Y',
    '3 days, 4:05:06',
    '-1 10:00:00',
    '-15.5',
    '15:30',
    1.25,
    [],
    '',
    datetime(2020, 1, 2, 3),
    date(2020, 1, 2),
    time(1),
    True,
]
for kind in (date, datetime, time, timedelta):
    for value in inputs:
        attempt(lambda: parse_obj_as(kind, value))
