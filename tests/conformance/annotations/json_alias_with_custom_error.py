# A recursive JSON alias with one simple error.
import re
from datetime import date
from typing import Annotated, Union

from pydantic import TypeAdapter, ValidationError, WrapValidator
from pydantic_core import PydanticCustomError


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


def simplify(value, handler, info):
    try:
        return handler(value)
    except ValidationError:
        raise PydanticCustomError("not_json", "Input is not JSON data")


type Data = Annotated[
    Union[dict[str, Data], list[Data], str, int, float, bool, None], WrapValidator(simplify)
]
adapter = TypeAdapter(Data)
print(adapter.validate_python({"a": [1, 2.5, True, None]}), adapter.json_schema(), shape(adapter.core_schema))
attempt(adapter.validate_python, {"a": [date]})
