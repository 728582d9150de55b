# The con* helpers inside optionals, unions and containers.
import re
from datetime import UTC, datetime
from typing import Annotated, Optional

from annotated_types import Le, MaxLen
from pydantic import (
    AwareDatetime,
    BaseModel,
    ByteSize,
    Field,
    HttpUrl,
    PositiveInt,
    SecretStr,
    Strict,
    UUID4,
    condecimal,
    confloat,
    conint,
    conlist,
    constr,
)


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class M(BaseModel):
    a: Optional[conlist(conint(ge=0), min_length=1)] = None
    b: dict[constr(to_lower=True, pattern="^[A-Za-z]+$"), confloat(lt=1)] = {}
    c: PositiveInt | constr(max_length=1) = 1
    d: condecimal(max_digits=3, decimal_places=1) = Field(None, gt=0)
    e: Annotated[SecretStr, Field(min_length=3)] = None
    f: Annotated[HttpUrl, MaxLen(20)] = None
    g: Annotated[UUID4, Strict()] = None
    h: Annotated[AwareDatetime, Field(gt=datetime(2020, 1, 1, tzinfo=UTC))] = None
    i: Annotated[ByteSize, Le(1000)] = None


attempt(
    M,
    a=[-1],
    b={"A1": 1},
    c="ab",
    d="0.05",
    e="ab",
    f="https://example.com/long/path",
    g="x",
    h="2019-01-01T00:00Z",
    i="2kb",
)
print(M(b={"Ab": 0}), M.model_json_schema())
