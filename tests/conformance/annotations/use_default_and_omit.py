# PydanticUseDefault, PydanticOmit and OnErrorOmit.
import re
from typing import Annotated, NotRequired

from pydantic import AfterValidator, BaseModel, BeforeValidator, OnErrorOmit, TypeAdapter
from pydantic_core import PydanticOmit, PydanticUseDefault
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def none_is_default(value):
    if value is None:
        raise PydanticUseDefault()
    return value


def drop_odd(value):
    if value % 2:
        raise PydanticOmit
    return value


class M(BaseModel):
    name: Annotated[str, BeforeValidator(none_is_default)] = "anon"
    evens: list[Annotated[int, AfterValidator(drop_odd)]] = []
    valid: dict[str, OnErrorOmit[int]] = {}


print(M(name=None, evens=[1, 2], valid={"a": "x", "b": "1"}))
attempt(TypeAdapter(Annotated[str, BeforeValidator(none_is_default)]).validate_python, None)
attempt(TypeAdapter(OnErrorOmit[int]).validate_python, "x")


class Loose(TypedDict):
    a: NotRequired[OnErrorOmit[int]]


print(TypeAdapter(Loose).validate_python({"a": "x"}))
attempt(lambda: TypeAdapter(TypedDict("Tight", {"a": OnErrorOmit[int]})))
