# Where each decorator of a model lands in its core schema.
import contextlib
import re
import warnings
from typing import Any, Optional

from pydantic import (
    BaseModel,
    computed_field,
    field_serializer,
    model_serializer,
    model_validator,
    root_validator,
    validator,
)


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


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


with shown_warnings():

    class Batch(BaseModel):
        sizes: Optional[list[int]] = None
        name: str = "x"

        @validator("sizes", each_item=True)
        def double(cls, value):
            return value * 2

        @validator("name", always=True, pre=True)
        def shout(cls, value):
            return value.upper()

        @root_validator(skip_on_failure=True)
        def keep(cls, values):
            return values

        @model_validator(mode="wrap")
        @classmethod
        def around(cls, data, handler, info):
            return handler(data)

        @model_serializer(mode="wrap", when_used="json")
        def dump(self, handler) -> dict[str, Any]:
            return {**handler(self), "v": 1}


print(Batch(sizes=[1]).model_dump_json(), shape(Batch.__pydantic_core_schema__))


def each_of_scalar():
    class Bad(BaseModel):
        a: int

        @validator("a", each_item=True)
        def check(cls, value):
            return value


def missing_field():
    class Bad(BaseModel):
        @field_serializer("a")
        def check(self, value):
            return value


def no_return_type():
    class Bad(BaseModel):
        @computed_field
        def a(self):
            return 1


with shown_warnings():
    for define in (each_of_scalar, missing_field, no_return_type):
        attempt(define)
