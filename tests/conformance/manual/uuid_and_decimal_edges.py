# UUIDs and decimals at their edges.
import uuid
from decimal import Decimal, localcontext
from typing import Annotated
from pydantic import UUID1, UUID5, UUID7, Field, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
u = uuid.uuid5(uuid.NAMESPACE_DNS, 'a')
for t, v in (UUID5, u.bytes), (UUID1, u), (UUID7, u.urn), (uuid.UUID, 'x' * 32), (uuid.UUID, u.int), (Decimal, 'NaN'), (Decimal, (0, (1,), 1)), (Annotated[Decimal, Field(max_digits=2, decimal_places=1)], '10.0'), (Decimal, 0.1):
    show(lambda: TypeAdapter(t).validate_python(v))
print(TypeAdapter(uuid.UUID).validate_python(str(u)).is_safe, TypeAdapter(Annotated[Decimal, Field(max_digits=3, ge=0)]).json_schema())
