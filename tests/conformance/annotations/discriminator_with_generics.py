# Generic members and generic holders of discriminated unions.
import re
from datetime import date
from typing import Annotated, Generic, Literal, TypeVar

from pydantic import BaseModel, Discriminator, Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


T = TypeVar("T")


class Ok(BaseModel, Generic[T]):
    status: Literal["ok"] = "ok"
    value: T


class Err(BaseModel):
    status: Literal["err"] = "err"


class Reply(BaseModel, Generic[T]):
    result: Ok[T] | Err = Field(discriminator="status")


type Outcome[V] = Annotated[Ok[V] | Err, Discriminator("status")]
attempt(Reply[int], result={"status": "ok", "value": "x"})
print(
    Reply[int](result={"status": "ok", "value": "1"}),
    TypeAdapter(list[Outcome[date]]).validate_json('[{"status": "err"}]'),
    Reply[int].model_json_schema(),
)


def holder():
    class Any_(BaseModel, Generic[T]):
        item: T = Field(discriminator="status")

    return Any_[Ok[int] | Err](item={"status": "err"})


attempt(holder)
