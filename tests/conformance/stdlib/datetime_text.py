# Reading and writing dates as text: ISO 8601, strftime and strptime.
from datetime import date, datetime, time, timedelta, timezone

MOMENT = datetime(2023, 1, 1, 15, 4, 5, 60, timezone(timedelta(hours=-3, minutes=-30)))


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: [date.fromisoformat(text) for text in ('2020-02-29', '20200229', '2020-W10', '2020-W10-3', '2020W103')])
show(lambda: date.fromisoformat('2020-2-9'))
show(lambda: date.fromisoformat('2021-02-29'))
show(lambda: date.fromisoformat('2020-02-29T00:00'))
show(lambda: date.fromisoformat(20200229))
show(lambda: [time.fromisoformat(text) for text in ('04', 'T0405', '04:05:06,5', '04:05:06.123456789Z', '04:05-0130')])
show(lambda: time.fromisoformat('4:05'))
show(lambda: time.fromisoformat('25:00'))
show(lambda: time.fromisoformat('04:05+25:00'))
show(lambda: [datetime.fromisoformat(text) for text in ('2020-01-02', '2020-01-02 03', '20200102T030405Z', '2020-01-02T03:04:05+00:00')])
show(lambda: datetime.fromisoformat('2020-01-02 03:04:05 +01:00'))
show(lambda: datetime.fromisoformat('2020-01-02T'))
show(lambda: datetime.fromisoformat('2020-01-02T03:04:05.'))
show(lambda: datetime.fromisoformat('2020-01-02T03:04:05 '))
show(lambda: datetime.fromisoformat('2020-01-02T03:04:05z'))
show(lambda: datetime.fromisoformat('2020-13-02T03:04'))
show(lambda: datetime.fromisoformat('yesterday'))
show(lambda: datetime.fromisoformat(''))

show(lambda: [MOMENT.strftime('%' + letter) for letter in 'aAbBcCdDeFfgGhHIjklmMnpPrRStTuUVwWxXyYzZ%'])
show(lambda: MOMENT.strftime('%-d/%-m %_H %^a %10B %:z %q %'))
show(lambda: [date(5, 1, 2).strftime(text) for text in ('%Y', '%F', '%C', '%G', '%c', '%H:%M %z%Z')])
show(lambda: (f'{MOMENT:%d.%m.%Y}', f'{MOMENT}', format(time(9, 5), '%I:%M %p'), '{:%Y}'.format(date.max), date(5, 1, 2).ctime()))
show(lambda: MOMENT.strftime(5))

show(lambda: datetime.strptime('2020-1-2 3:04:05.5', '%Y-%m-%d %H:%M:%S.%f'))
show(lambda: datetime.strptime('mon 05 JAN 70  12:30 am', '%a %d %b %y %I:%M %p'))
show(lambda: datetime.strptime('March 3 2001, 12 PM', '%B %d %Y, %I %p'))
show(lambda: [datetime.strptime('2020 ' + text, '%Y %z') for text in ('Z', '+0100', '-05:30', '+01:02:03')])
show(lambda: datetime.strptime('2020 +0000 UTC', '%Y %z %Z'))
show(lambda: (datetime.strptime('2020131', '%Y%m%d'), datetime.strptime('2020 366', '%Y %j'), datetime.strptime('11:59', '%H:%M')))
show(lambda: [datetime.strptime(*pair) for pair in [('2024 0 6', '%Y %U %w'), ('2024 10 1', '%Y %W %u'), ('2020 53 7', '%G %V %u')]])
show(lambda: datetime.strptime('2020-02-30', '%Y-%m-%d'))
show(lambda: datetime.strptime('2020-13-01', '%Y-%m-%d'))
show(lambda: datetime.strptime('2020-12-32', '%Y-%m-%d'))
show(lambda: datetime.strptime('2020-12-01T5', '%Y-%m-%d'))
show(lambda: datetime.strptime('2020', '%Q'))
show(lambda: datetime.strptime('2020', '%Y%'))
show(lambda: datetime.strptime('2020', '%G'))
show(lambda: datetime.strptime(None, '%Y'))
show(lambda: datetime.strptime(2020, '%Y'))
