# Pipelines as fields, in JSON Schema and with each kind of constraint.
import re
from datetime import UTC, datetime
from decimal import Decimal
from typing import Annotated, Any

from annotated_types import Interval
from pydantic import BaseModel, TypeAdapter
from pydantic.experimental.pipeline import validate_as, validate_as_deferred


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Friend(BaseModel):
    name: str


class User(BaseModel):
    name: Annotated[str, validate_as(str).str_strip().str_upper().str_starts_with("A").str_ends_with("A")]
    age: Annotated[int, validate_as(int).constrain(Interval(ge=0, lt=150)).predicate(lambda n: n != 13)]
    tags: Annotated[list[str], validate_as(...).len(0, 1).transform(sorted).len(1)] = []
    price: Annotated[Decimal, validate_as(Decimal).multiple_of(Decimal("0.5")).eq(1)] = 1
    friend: Annotated[Any, validate_as_deferred(lambda: Friend).transform(lambda user: user.name)] = None


print(User(name=" ada ", age="3", friend={"name": "aa", "age": 1}))
attempt(User, name="bob", age=13, tags=[], price=2)
attempt(User, name="ab", age=150, tags=["a", "b"], price="0.3")
print(User.model_json_schema())
attempt(TypeAdapter, Annotated[datetime, validate_as(datetime).datetime_tz(UTC)])
attempt(
    TypeAdapter(
        Annotated[Any, validate_as(int).then(validate_as(float)).otherwise(validate_as(None))]
    ).validate_python,
    "x",
)
