# Optional copy of a model.
import json
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import *
from uuid import UUID

from pydantic import *


def show(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


class M(BaseModel):
    a: Annotated[int, Field(gt=1, description='d')]


fields = {}
for n, f in M.model_fields.items():
    d = f.asdict()
    fields[n] = (Annotated[d['annotation'] | None, *d['metadata'], Field(**d['attributes'])], None)
O = create_model('O', __base__=M, **fields)
print(O(), O.model_json_schema())
show(lambda: O(a=1))
