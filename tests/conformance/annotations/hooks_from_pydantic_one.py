# __get_validators__ still works with a warning, and __modify_schema__ does not.
import contextlib
import re
import warnings
from typing import Annotated

from pydantic import TypeAdapter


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


class Code(str):
    @classmethod
    def __get_validators__(cls):
        yield lambda value, info: value.strip()
        yield lambda value, info: cls(value.upper())


class Old:
    @classmethod
    def __modify_schema__(cls, schema):
        pass


with shown_warnings():
    print(TypeAdapter(Code).validate_python(" a "))
attempt(TypeAdapter, Old, config={"arbitrary_types_allowed": True})
attempt(TypeAdapter, Annotated[int, Old()])
