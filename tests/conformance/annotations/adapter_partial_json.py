# Partial validation of truncated JSON and Python input.
import re
from typing import Annotated

from annotated_types import Ge, MinLen
from pydantic import TypeAdapter
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Item(TypedDict, total=False):
    name: Annotated[str, MinLen(3)]
    sizes: list[Annotated[int, Ge(10)]]


adapter = TypeAdapter(list[Item])
for text in [
    '[{"name": "abc", "sizes": [10, 1',
    '[{"name": "ab',
    '[{"name": "abcd',
    '[{"sizes": [1, 10',
    '[{"name": "abc"}, {"na',
    "",
]:
    for mode in (True, "trailing-strings", "off"):
        attempt(adapter.validate_json, text, experimental_allow_partial=mode)
attempt(adapter.validate_python, [{"name": "abc"}, {"name": "a"}], experimental_allow_partial=True)
attempt(adapter.validate_python, [], experimental_allow_partial="maybe")
