# Timestamps in several units, offsets and their JSON.
from datetime import date, datetime, time, timedelta, timezone
from typing import Dict, List, Union
from pydantic import BaseModel, condate


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Log(BaseModel):
    moments: List[datetime] = []
    days: Dict[date, time] = {}
    spans: List[timedelta] = []
    loose: Union[date, datetime, str] = ''
    window: condate(ge=date(2020, 1, 1), lt=date(2021, 1, 1)) = None

    class Config:
        json_encoders = {datetime: lambda v: v.timestamp() if v.tzinfo else 'naive'}


log = Log(
    moments=[1600000000, 1600000000123, '1600000000123456', -5.5, '2020-06-01T01:02:03-0730', '2020-06-01T01:02'],
    spans=[90, '01:30', '2 10:00:00.5', 'PT1.5H', -0.25],
    loose='2020-01-01T01:01',
    window=1600000000,
)
print(log, log.json(), Log(days={'2020-01-01': 3661}), Log.schema_json(), sep='\n')
attempt(lambda: Log(days={'2020-01-01': '1:1'}).json())
attempt(lambda: Log(moments=[date(2020, 1, 1), {}], window='2021-01-01', spans=['1 week']))
