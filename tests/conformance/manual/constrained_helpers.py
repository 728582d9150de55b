# What the con* helpers return.
from datetime import date
from decimal import Decimal
from pydantic import *
from pydantic.types import PathType, UuidVersion, AllowInfNan, Strict
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
print(conint(gt=1), confloat(le=1, allow_inf_nan=False), constr(max_length=2), conbytes(min_length=1), condate(gt=date(2020, 1, 1)), conlist(int, max_length=1), conset(int), sep='\n')
print(StrictInt, FiniteFloat, UUID4, FilePath, PositiveInt, hash(Strict()) == hash(Strict()), list(StringConstraints(min_length=1, strict=True)))
show(lambda: conlist(int, unique_items=True))
show(lambda: TypeAdapter(condecimal(multiple_of=Decimal('0.1'))).validate_python('0.25'))
