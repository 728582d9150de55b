# Subclasses of built-in types as inputs.
import datetime as dt, decimal, uuid
from pydantic import TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
for base, args in [(str, ['a']), (int, [1]), (float, [1]), (bytes, [b'a']), (list, [[1]]), (dict, [{}]), (set, [[1]]), (tuple, [[1]]), (dt.date, [2020, 1, 1]), (dt.datetime, [2020, 1, 1]), (dt.timedelta, [1]), (decimal.Decimal, ['1']), (uuid.UUID, ['0' * 32])]:
    v = type('Sub', (base,), {})(*args)
    a = TypeAdapter(base)
    show(lambda: (type(a.validate_python(v)).__name__, type(a.validate_python(v, strict=True)).__name__, type(a.dump_python(v)).__name__, a.dump_json(v)))
