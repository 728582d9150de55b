# each_item validators on each container that allows them.
import re
import warnings
from collections import deque
from collections.abc import Mapping, Sequence
from typing import Annotated, Optional

from annotated_types import MinLen
from pydantic import BaseModel, validator


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


warnings.simplefilter("ignore")


def model_for(tp):
    class M(BaseModel):
        x: tp

        @validator("x", each_item=True, pre=True)
        def bump(cls, value):
            return int(value) + 1

    return M


for tp, value in [
    (list[int], ["1"]),
    (set[int], [1]),
    (tuple[int, ...], [1]),
    (tuple[int, int], [1, 2]),
    (dict[str, int], {"a": 1}),
    (Optional[deque[int]], [1]),
    (list[list[int]], [[1]]),
    (Sequence[int], [1]),
    (Mapping[str, int], {"a": "x"}),
    (Annotated[list[int], MinLen(1)], [1]),
]:
    attempt(lambda: model_for(tp)(x=value))
