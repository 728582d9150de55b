# Several Field() calls on one field merge, and the assignment wins.
import re
from typing import Annotated, Optional

from annotated_types import Len
from pydantic import BaseModel, Field


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


Small = Annotated[int, Field(gt=0, le=9, description="small", default=1)]


class M(BaseModel):
    a: Small
    b: Small = 5
    c: Annotated[Small, Field(le=3, title="C")] = Field(2, description="own")
    d: list[Small] = []
    e: Optional[Small] = None
    f: Annotated[int, Field(alias="x"), Field(alias="y")] = 0
    g: Annotated[list[int], Field(default_factory=lambda: [1]), Len(1)]


print(M(), M.model_fields, M.model_json_schema())
attempt(M, a=0, c=4, d=[10], e=0, y="n", g=[])
