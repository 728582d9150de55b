# The numbers tower around constraints.
import math, numbers, sys
from decimal import Decimal
from typing import Annotated
from pydantic import Field, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
for t, v in (Annotated[float, Field(multiple_of=.1)], .3), (Annotated[int, Field(le=2 ** 64)], 2 ** 65), (int, 1e30), (int, '1' * 5000), (float, 10 ** 400), (Annotated[float, Field(ge=0)], math.nan), (int, Decimal('1.5')), (Annotated[int, Field(gt=1.5)], 1):
    try:
        print(TypeAdapter(t).validate_python(v))
    except Exception as e:
        print(type(e).__name__, str(e)[:150])
show(lambda: TypeAdapter(numbers.Number, config={'arbitrary_types_allowed': True}).validate_python(Decimal(1)))
