# Several adapters share definitions, in both modes.
import json
from decimal import Decimal

from pydantic import TypeAdapter, computed_field
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


@dataclass
class Price:
    amount: Decimal

    @computed_field
    def text(self) -> str:
        return str(self.amount)


class Line(TypedDict):
    price: Price


keys, document = TypeAdapter.json_schemas(
    [
        ("in", "validation", TypeAdapter(list[Line])),
        ("out", "serialization", TypeAdapter(Line)),
        (3, "validation", TypeAdapter(Price | None)),
    ],
    description="Shop",
    ref_template="#/components/{model}",
)
print(keys, json.dumps(document))
