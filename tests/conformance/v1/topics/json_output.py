# json() with encoders, options and unusual values.
from datetime import datetime, time, timedelta
from decimal import Decimal
from typing import Any, List, Optional
from pydantic import BaseModel
from pydantic.json import timedelta_isoformat


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Inner(BaseModel):
    when: datetime = datetime(2020, 1, 2, 3, 4, 5, 6)

    class Config:
        json_encoders = {datetime: lambda v: 'inner'}


class Outer(BaseModel):
    inner: Inner = Inner()
    span: timedelta = timedelta(days=-1, seconds=3700, microseconds=5)
    amounts: List[Decimal] = [Decimal('1'), Decimal('1.10'), Decimal('1e3')]
    anything: Any = (time(1, 2), frozenset([1]), b'\xc3\xa9', float('nan'))
    friend: Optional['Outer'] = None

    class Config:
        json_encoders = {timedelta: timedelta_isoformat, 'Outer': lambda v: 'a friend'}


outer = Outer(friend={})
print(outer.json(), outer.inner.json(), outer.json(models_as_dict=False), sep='\n')
print(
    outer.json(include={'span', 'anything'}, indent=2, sort_keys=True, ensure_ascii=False),
    outer.json(include={'span'}, encoder=repr, separators=(',', ':')),
)
attempt(lambda: Outer(anything=object()).json())
attempt(lambda: Outer(anything={(1, 2): 3}).json())
attempt(lambda: outer.dict(nope=1))
for raw in ('{', b'{"span": 1}', '[1]', None):
    attempt(lambda: Outer.parse_raw(raw).span)
attempt(lambda: Outer.parse_raw('{}', content_type='text/xml'))
