# A discriminator function also picks the serializer.
import re
from typing import Annotated, Optional

from pydantic import BaseModel, Discriminator, Tag, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def pick(value):
    print("pick", type(value).__name__)
    return value.get("fruit") if isinstance(value, dict) else getattr(value, "fruit", None)


class Apple(BaseModel):
    fruit: str = "apple"
    core: bool = True


class Fig(BaseModel):
    fruit: str = "fig"


Pie = Annotated[Annotated[Apple, Tag("apple")] | Annotated[Fig, Tag("fig")], Discriminator(pick)]


class Meal(BaseModel):
    pie: Pie
    spare: Optional[Pie] = None


meal = Meal(pie={"fruit": "fig"}, spare=Apple())
print(meal.model_dump(), Meal.model_json_schema(), Meal.model_fields["pie"].discriminator)
attempt(Meal, pie={"fruit": "kiwi"})
attempt(TypeAdapter, Annotated[Annotated[Apple, Tag("apple")] | None, Discriminator(pick)])
attempt(
    TypeAdapter(
        Annotated[Annotated[int, Tag("a")] | Annotated[str, Tag("b")], Discriminator(lambda v: 1 / 0)]
    ).validate_python,
    1,
)
attempt(TypeAdapter, Annotated[Annotated[int, Tag("a")], Discriminator(pick, custom_error_type="mine")])
