# Bytes-like and unusual inputs for strings and numbers.
import enum
from decimal import Decimal
from fractions import Fraction
from pydantic import TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class S(str, enum.Enum):
    a = '1'
class F:
    def __float__(self): return 1.5
    def __repr__(self): return 'F'
class I:
    def __index__(self): return 2
    def __repr__(self): return 'I'
for t in str, bytes, int, float, bool, list[int]:
    for v in bytearray(b'1'), S.a, Decimal('1'), Fraction(2), F(), I(), b'\x81', range(2), {1: 2}.keys():
        show(lambda: TypeAdapter(t).validate_python(v))
