# Fractions and complex numbers in and out.
from decimal import Decimal
from fractions import Fraction
from typing import Annotated
from pydantic import Field, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
for t, vs in (Fraction, [0.5, Decimal('1.5'), '1/0', 'x', None, True, ' 1e2 ', float('inf')]), (complex, ['(1+2j)', 'j', 1, '1 + 2j', 'infj', None]), (Annotated[Fraction, Field(gt=1)], ['1/2']):
    a = TypeAdapter(t)
    for v in vs:
        show(lambda: (a.validate_python(v), a.dump_json(a.validate_python(v))))
