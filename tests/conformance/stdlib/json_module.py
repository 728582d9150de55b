# The json module: every option, and its error messages.
import json
from datetime import date
from decimal import Decimal


class Dates(json.JSONEncoder):
    def default(self, o):
        return o.isoformat() if isinstance(o, date) else super().default(o)


def fault(text):
    try:
        json.loads(text)
    except json.JSONDecodeError as error:
        return str(error), error.pos, error.lineno, error.colno


LOOP = []
LOOP.append(LOOP)
NESTED = {'b': [1, {'c': None}, []], 'a': {}, 'é': (True, 1e22, -0.0)}


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: (json.dumps(NESTED), json.dumps(NESTED, indent=2, sort_keys=True), json.dumps(NESTED, separators=(',', ':'), ensure_ascii=False)))
show(lambda: (json.dumps([1, [2]], indent='\t'), json.dumps([1], indent=0), json.dumps('\x00\x7f"\\\n😀'), json.dumps(10**25)))
show(lambda: (json.dumps({1: 1, 2.5: 2, None: 3, False: 4}), json.dumps({(1,): 1, 'a': 2}, skipkeys=True), json.dumps([float('nan'), float('-inf')])))
show(lambda: json.dumps({(1,): 1}))
show(lambda: json.dumps(float('inf'), allow_nan=False))
show(lambda: json.dumps({1, 2}))
show(lambda: json.dumps(b'x'))
show(lambda: json.dumps(LOOP))
show(lambda: json.dumps(object(), default=lambda o: o))
show(lambda: json.dumps({'a': 1, 2: 1}, sort_keys=True))
show(lambda: json.dumps(1, colour=True))
show(lambda: (json.dumps([date(2020, 1, 2)], cls=Dates), json.dumps(Decimal('1.5'), default=str), Dates(indent=1).encode({'d': date.min})))
show(lambda: json.dumps(Decimal(1), cls=Dates))
show(lambda: json.loads(' {"a": [1, -0, 2.5e3, 1E-2, 123456789012345678901234567890], "a2": "\\u00e9\\ud83d\\ude00\\/", "n": [NaN, -Infinity, null]} '))
show(lambda: (json.loads(b'[1]'), json.loads('"é"'.encode('utf-16')), json.loads('"\t"', strict=False), json.JSONDecoder().raw_decode('[1] tail')))
show(lambda: (json.loads('[1.10, 2]', parse_float=Decimal, parse_int=str), json.loads('{"a": {"b": 1}}', object_hook=len), json.loads('{"a": 1}', object_pairs_hook=list)))
show(lambda: [fault(text) for text in ('', '[1,]', '{"a": 1,}', "{'a': 1}", '{"a" 1}', '[1 2]', '01', '-', '1.', 'tru', '[\n1,\nx]', '{"a": 1')])
show(lambda: [fault(text) for text in ('"abc', '"a\nb"', '"\\x"', '"\\u12"', '\ufeff1', '"é" é', '[', '{', '"\\')])
show(lambda: json.loads(None))
show(lambda: (json.JSONDecodeError('Bad', 'a\nb', 2).args, json.decoder.JSONDecodeError, issubclass(json.JSONDecodeError, ValueError)))
