# Iterable and Generator fields validate their items as they are read.
import re
import typing
from collections.abc import Iterable
from typing import Annotated

from annotated_types import MaxLen
from pydantic import BaseModel, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Feed(BaseModel):
    items: Annotated[Iterable[int], MaxLen(3)]


feed = Feed(items=iter(["1", "x", 3, 4]))
print(feed, type(feed.items).__name__, next(feed.items))
for _ in range(3):
    attempt(next, feed.items)
attempt(Feed, items=3)
print(
    Feed(items=[1, 2]).model_dump_json(),
    list(Feed(items=[1]).model_dump()["items"]),
    Feed.model_json_schema(),
)
print(list(TypeAdapter(typing.Generator[float, None, None]).validate_json("[1]")))
