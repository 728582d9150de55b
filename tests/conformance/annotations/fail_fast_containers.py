# FailFast stops at the first bad item of each container.
import re
from collections import deque
from collections.abc import Sequence
from typing import Annotated, Optional

from pydantic import FailFast, Field, TypeAdapter, ValidationError


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


for tp, value in [
    (list[int], ["a", "b"]),
    (tuple[int, ...], ["a", "b"]),
    (set[int], ["a", "b"]),
    (dict[str, int], {"a": "x", "b": "y"}),
    (deque[int], ["a", "b"]),
    (Optional[list[int]], ["a", "b"]),
]:
    for marker in (FailFast(), Field(fail_fast=False)):
        try:
            TypeAdapter(Annotated[tp, marker]).validate_python(value)
        except ValidationError as error:
            print(error.error_count(), end=" ")
attempt(TypeAdapter, Annotated[Sequence[int], FailFast()])
