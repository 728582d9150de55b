# A constraint of the wrong type fails when the validator is built.
import re
from datetime import date, datetime
from decimal import Decimal
from typing import Annotated

from annotated_types import Gt, Le, MaxLen, MinLen, Timezone
from pydantic import Field, Strict, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


for tp in [
    Annotated[int, Gt("a")],
    Annotated[int, Gt(1.5)],
    Annotated[str, MinLen(-1)],
    Annotated[str, MaxLen("2")],
    Annotated[str, Field(pattern="(")],
    Annotated[str, Field(pattern="(?<=a)b")],
    Annotated[date, Gt("2020-01-01")],
    Annotated[date, Gt(3.5)],
    Annotated[Decimal, Gt("1.5")],
    Annotated[float, Le(Decimal("2"))],
    Annotated[int | str, Field(union_mode="first")],
    Annotated[int, Strict("yes")],
    Annotated[datetime, Timezone(None)],
    Annotated[bool, Gt(0)],
]:
    attempt(lambda: TypeAdapter(tp).validate_python("1"))
