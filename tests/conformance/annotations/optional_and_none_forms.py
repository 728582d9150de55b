# Every way to spell an optional gives one schema.
import re
from typing import Annotated, Any, Literal, Optional, Union

from annotated_types import Gt
from pydantic import TypeAdapter


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


for tp in [
    Optional[int],
    Union[None, int],
    int | None,
    "int | None",
    Optional["int"],
    Union[int, Optional[int]],
    Optional[Any],
    Union[int, Any],
    Optional[Literal[None]],
    None | Annotated[None, "x"],
    Union[int],
    list[None],
    Optional[Annotated[Optional[int], Gt(0)]],
    Union["int", "None", "str"],
    type(None),
]:
    adapter = TypeAdapter(tp)
    print(shape(adapter.core_schema), adapter.json_schema())
