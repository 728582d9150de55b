# Warnings name the line that caused them.
import warnings, os
from pydantic import BaseModel, Field, TypeAdapter
from typing import Annotated, Final
with warnings.catch_warnings(record=True) as w:
    warnings.simplefilter('always')
    class M(BaseModel):
        a: list = Field([], min_items=0, foo=1)
        b: Final[int] = 1
        c: Annotated[int, Field(alias='x')] | None = None
    M().model_fields
    M().dict()
for x in w:
    print(x.category.__name__, str(x.message)[:70])
print(w[0].lineno, w[-1].lineno, w[-1].filename == __file__)
