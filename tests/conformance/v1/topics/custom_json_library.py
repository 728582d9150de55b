# Config.json_loads and json_dumps, and parse_raw protocols.
import json
import pickle
from datetime import date
from decimal import Decimal
from pydantic import BaseModel, Json, Protocol, parse_raw_as


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


def dumps(value, *, default, **options):
    return json.dumps(value, default=default, sort_keys=True, **options).upper()


class Model(BaseModel):
    b: Decimal = Decimal(0)
    a: date = date(2020, 1, 1)
    c: Json = None

    class Config:
        json_dumps = dumps
        json_loads = lambda text: json.loads(text, parse_float=Decimal)


m = Model.parse_raw('{"b": 1.10, "c": "[2.50]"}'.encode('utf-16'), encoding='utf-16')
print(m, m.json(), Model.schema_json()[:40])
data = pickle.dumps({'b': 2})
attempt(lambda: Model.parse_raw(data, content_type='application/pickle', allow_pickle=True))
attempt(lambda: Model.parse_raw(data, proto=Protocol.pickle))
attempt(lambda: Model.parse_raw(b'\xff', content_type='application/json'))
attempt(lambda: Model.parse_raw('{}', proto='xml'))
attempt(lambda: parse_raw_as(int, '{'))
