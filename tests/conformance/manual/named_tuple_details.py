# Named tuples with and without types.
import collections
from typing import NamedTuple
from pydantic import TypeAdapter, PositiveInt
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
U = collections.namedtuple('U', 'a b', defaults=[1])
class P(NamedTuple):
    """A point."""
    x: PositiveInt
    y: 'str' = 'y'
for t in U, P:
    a = TypeAdapter(t)
    for v in [1], {'x': 1, 'z': 1}, (0, 1, 2), 'ab', U(1):
        show(lambda: a.validate_python(v))
    print(a.json_schema(), a.dump_json(t(1)), repr(a.dump_python(t(1))))
