# json_encoders on dataclasses, adapters and nested models.
import warnings
from datetime import date, timedelta

from pydantic import BaseModel, ConfigDict, TypeAdapter
from pydantic.dataclasses import dataclass


warnings.simplefilter("ignore")


class Inner(BaseModel):
    at: date


class Outer(BaseModel, json_encoders={date: lambda d: "outer", timedelta: lambda t: t.days}):
    inner: Inner
    at: date
    span: timedelta | int


class Wrapping(BaseModel, json_encoders={Inner: lambda inner: inner.at.year}):
    one: Inner
    many: list[Inner]


@dataclass(config=ConfigDict(json_encoders={int: hex}))
class D:
    n: int
    flag: bool


inner = Inner(at="2020-01-01")
print(
    Outer(inner=inner, at=inner.at, span=timedelta(2)).model_dump_json(),
    Wrapping(one=inner, many=[inner]).model_dump_json(),
    TypeAdapter(D).dump_json(D(255, True)),
    TypeAdapter(list[float], config={"json_encoders": {float: round}}).dump_json([1.6]),
)
