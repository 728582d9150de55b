# JSON output of keys, floats and bytes.
from typing import Any
import datetime as dt, enum, decimal, uuid, math
from pydantic import TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class E(enum.Enum):
    a = 1
show(lambda: TypeAdapter(Any).dump_json({(1, 'a'): 1, None: 2, 1.5: 3, E.a: 4, dt.date(2020, 1, 1): 5, True: 6}))
for c in {'ser_json_inf_nan': 'strings'}, {'ser_json_bytes': 'hex'}, {'ser_json_temporal': 'milliseconds'}:
    show(lambda: TypeAdapter(list[Any], config=c).dump_json([math.inf, b'a', dt.timedelta(1), 1e22, 'é'], ensure_ascii=True))
show(lambda: TypeAdapter(Any).dump_json(object))
show(lambda: TypeAdapter(bytes).dump_json(b'\xff'))
