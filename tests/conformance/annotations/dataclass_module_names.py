# The names of pydantic.dataclasses, and those that were removed.
import re

import pydantic
from pydantic.dataclasses import dataclass, is_pydantic_dataclass
import pydantic.dataclasses


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


print(pydantic.dataclasses.__all__, is_pydantic_dataclass(1), is_pydantic_dataclass(int))
for name in ("set_validation", "make_dataclass_validator", "nothing"):
    attempt(getattr, pydantic.dataclasses, name)


@pydantic.dataclasses.dataclass()
class A:
    a: int


print(
    type(A.__pydantic_validator__).__name__,
    A.__pydantic_validator__.title,
    A.__pydantic_serializer__.to_json(A(1)),
    is_pydantic_dataclass(A(1)),
    A.__module__,
)
attempt(dataclass, A, validate_on_init=False)
attempt(dataclass, A, match_args=False)
