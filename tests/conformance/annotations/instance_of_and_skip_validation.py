# InstanceOf, SkipValidation and ValidateAs around known and unknown types.
import contextlib
import re
import warnings
from typing import Annotated

from pydantic import BaseModel, InstanceOf, SkipValidation, TypeAdapter, ValidateAs


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


class Fruit:
    def __init__(self, name):
        self.name = name

    def __repr__(self):
        return f"Fruit({self.name!r})"


class Label(BaseModel):
    name: str


class Basket(BaseModel):
    fruit: list[InstanceOf[Fruit]]
    count: InstanceOf[int] = 0
    label: SkipValidation[Label] = None
    made: Annotated[Fruit, ValidateAs(Label, lambda label: Fruit(label.name))] = None


print(Basket(fruit=[Fruit("a")], label=3, made={"name": "fig"}))
attempt(Basket, fruit=["a"], count="1", made={})
attempt(Basket.model_validate_json, '{"fruit": [], "count": "2"}')
with shown_warnings():
    print(Basket(fruit=[], label=3).model_dump())
attempt(Basket.model_json_schema)
print(
    TypeAdapter(SkipValidation[Label]).json_schema(),
    TypeAdapter(InstanceOf[list[int]]).validate_python(["a"]),
)
attempt(TypeAdapter, SkipValidation[Fruit])
