# MinLen on each kind of container, with and without a validator before it.
from collections import OrderedDict, defaultdict, deque
from collections.abc import Mapping, Sequence
from typing import Annotated, Any

from annotated_types import MinLen
from pydantic import BeforeValidator, TypeAdapter, ValidationError


for tp, value in [
    (str, "a"),
    (bytes, b"a"),
    (list[int], [1]),
    (tuple[int, ...], [1]),
    (set[int], [1]),
    (frozenset[int], [1]),
    (deque[int], [1]),
    (dict[int, int], {1: 1}),
    (Mapping[int, int], {1: 1}),
    (OrderedDict[int, int], {1: 1}),
    (defaultdict[int, int], {1: 1}),
    (Sequence[int], [1]),
    (Any, "a"),
    (list[int] | str, "a"),
]:
    for before in ([], [BeforeValidator(lambda v: v)]):
        adapter = TypeAdapter(Annotated[tp, *before, MinLen(2)])
        try:
            adapter.validate_python(value)
        except ValidationError as error:
            print(error.errors(include_url=False), adapter.json_schema())
