# left_to_right unions, and which member serializes a value.
import contextlib
import warnings
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Annotated

from pydantic import BaseModel, Field


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


class Cat(BaseModel):
    name: str


class Kitten(Cat):
    age: int = 0


class M(BaseModel):
    first: int | str = Field(0, union_mode="left_to_right")
    maybe: Annotated[float | int | None, Field(union_mode="left_to_right")] = None
    pet: Cat | Kitten = None
    mixed: list[date | Decimal | bytes | tuple[int, ...] | Path] = []


m = M(
    first="1",
    maybe=1,
    pet={"name": "k", "age": 1},
    mixed=["2020-01-01", Decimal("1.0"), b"b", [1], Path("p")],
)
print(m, m.model_dump(), m.model_dump_json())
with shown_warnings():
    print(M.model_construct(first=[1], pet=3).model_dump())
print(M.model_json_schema(union_format="primitive_type_array"))
