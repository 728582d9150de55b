# A generic page of results with a class method that builds it.
import json
from collections.abc import Sequence

from pydantic import BaseModel, HttpUrl, NonNegativeInt


class Page[T](BaseModel):
    items: Sequence[T]
    total: NonNegativeInt
    next: HttpUrl | None = None

    @classmethod
    def of(cls, items, size):
        return cls(items=items[:size], total=len(items), next='https://x.example/p?n=2' if len(items) > size else None)


class Row(BaseModel):
    id: int


print(repr(Page[Row].of([{'id': n} for n in '123'], 2)), Page[Row].of((), 1).model_dump())
print(json.dumps(Page[Row].model_json_schema(), indent=1))
