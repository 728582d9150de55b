# Context reaches validators and serializers, and defaults can be asked for.
import re
from typing import Annotated

from pydantic import AfterValidator, Field, PlainSerializer, TypeAdapter
from pydantic_core import PydanticUndefined


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def scaled(value, info):
    return value * info.context["by"]


adapter = TypeAdapter(
    Annotated[int, Field(default="2", validate_default=True), AfterValidator(scaled), PlainSerializer(scaled)]
)
print(
    adapter.validate_python(1, context={"by": 3}),
    adapter.validate_json("1", context={"by": 4}),
    adapter.dump_json(1, context={"by": 5}),
)
found = adapter.get_default_value(context={"by": 10})
print(found, found.value)
attempt(adapter.get_default_value, strict=True, context={"by": 1})
print(
    TypeAdapter(Annotated[list, Field(default_factory=list)]).get_default_value(),
    TypeAdapter(Annotated[int, Field(default=1)]).validate_python(PydanticUndefined),
)
