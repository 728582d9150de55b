# Constraints go inside a nullable, and validators around it.
import re
from typing import Annotated, Optional

from annotated_types import Gt
from pydantic import AfterValidator, BaseModel, Field


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


seen = []


class M(BaseModel):
    a: Annotated[Optional[int], AfterValidator(lambda v: seen.append(v) or v), Gt(0)] = None
    b: Optional[Annotated[int, AfterValidator(lambda v: seen.append(v) or v)]] = None
    c: Optional[str] = Field(None, pattern="^a", max_length=2, coerce_numbers_to_str=True)
    d: Optional[list[int] | str] = Field(None, min_length=1)


attempt(M, a=None)
print(M(a=1, b=None, c=None, d=None), seen, M.model_json_schema())
attempt(M, c=12, d=[])
