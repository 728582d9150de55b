# A defaultdict takes its factory from the value type, a Field or the input.
import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Annotated, DefaultDict, TypeVar

from pydantic import Field, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


for values in [
    int,
    list[str],
    Mapping[str, int],
    Sequence[int],
    Counter[str],
    Annotated[int, Field(default_factory=lambda: 7)],
]:
    result = TypeAdapter(defaultdict[str, values]).validate_python({})
    print(result["missing"])
attempt(TypeAdapter, defaultdict[str, date])
attempt(TypeAdapter, defaultdict)
T = TypeVar("T")
attempt(lambda: TypeAdapter(defaultdict[str, T]).validate_python({})["a"])
adapter = TypeAdapter(DefaultDict[str, int])
print(adapter.validate_python(defaultdict(float, a="1")), adapter.validate_json('{"a": 1}', strict=True))
attempt(adapter.validate_python, {"a": 1}, strict=True)
print(adapter.dump_json(defaultdict(int, a=1)), adapter.dump_python(defaultdict(int, a=1)))
