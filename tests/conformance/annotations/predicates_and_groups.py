# Predicate, Not and a script's own grouped metadata.
import dataclasses
import re
from functools import partial
from typing import Annotated

import annotated_types
from annotated_types import Ge, GroupedMetadata, Le, Not, Predicate
from pydantic import BaseModel, Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def is_even(number):
    return number % 2 == 0


@dataclasses.dataclass
class Percent(GroupedMetadata):
    top: int = 100

    def __iter__(self):
        yield Ge(0)
        yield Le(self.top)
        yield Field(description="a share")


attempt(TypeAdapter(Annotated[int, Predicate(is_even)]).validate_python, 3)
attempt(TypeAdapter(Annotated[int, Not(is_even)]).validate_python, 2)
attempt(TypeAdapter(Annotated[int, Predicate(partial(is_even))]).validate_python, 3)
attempt(TypeAdapter(annotated_types.LowerCase[str]).validate_python, "Ab")
attempt(TypeAdapter(annotated_types.IsNotNan[float]).validate_python, "nan")


class Mix(BaseModel):
    share: Annotated[int, Percent(50)]


attempt(Mix, share=51)
print(Mix.model_json_schema(), Mix.model_fields)
