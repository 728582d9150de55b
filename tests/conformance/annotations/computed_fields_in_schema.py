# Computed fields with aliases, exclusion, generics and explicit return types.
import re
from datetime import date
from typing import Annotated, Optional

from pydantic import BaseModel, PlainSerializer, computed_field


def shape(node):
    """A core schema without its addresses and private metadata."""
    if isinstance(node, dict):
        return {key: shape(item) for key, item in node.items() if key != "metadata"}
    if isinstance(node, (list, tuple)):
        return [shape(item) for item in node]
    if isinstance(node, str):
        return re.sub(r":\d{6,}", "", node)
    return "<function>" if callable(node) and not isinstance(node, type) else node


class M[T](BaseModel):
    items: list[T]

    @computed_field(alias="Head", description="given", json_schema_extra={"x": 1})
    def head(self) -> Optional[T]:
        return self.items[0] if self.items else None

    @computed_field(
        return_type=Annotated[int, PlainSerializer(lambda n: f"{n} items", return_type=str)],
        repr=False,
        exclude_if=lambda n: n == 0,
    )
    @property
    def count(self):
        """How many."""
        return len(self.items)


print(
    M[date](items=["2020-01-01"]).model_dump_json(by_alias=True),
    M(items=[]).model_dump(),
    M[date].model_json_schema(mode="serialization"),
)
print(
    shape(M[int].__pydantic_core_schema__["schema"]["computed_fields"]),
    M[int].__pydantic_core_schema__["schema"]["computed_fields"][0]["metadata"],
)
