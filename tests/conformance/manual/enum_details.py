# Enums with _missing_, flags and odd values.
import enum
from typing import Literal
from pydantic import TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class C(enum.Enum):
    """Colours."""
    a = 1
    b = (1, 2)
    @classmethod
    def _missing_(cls, v): return cls.a if v == 'x' else None
class F(enum.IntFlag):
    r = 1
    w = 2
class E(enum.Enum): pass
for t, v in (C, 'x'), (C, 3), (F, 3), (E, 1), (Literal[C.a, None], 1), (enum.StrEnum('S', 'p q'), b'p'):
    show(lambda: TypeAdapter(t).validate_python(v))
    show(lambda: TypeAdapter(t).json_schema())
