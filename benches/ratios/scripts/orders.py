"""Prints the seconds that one order takes from JSON. Both sides run this same file."""

from datetime import datetime
from time import perf_counter

from pydantic import BaseModel, Field

ORDER = (
    '{"id": 1042, "customer": "Ada", "placed": "2031-04-05T06:07:08Z", "lines": ['
    '{"sku": "AB-1001", "quantity": 2, "price": 9.5}, '
    '{"sku": "CD-2002", "quantity": 1, "price": 120.0}, '
    '{"sku": "EF-3003", "quantity": 12, "price": 0.75}]}'
)
COUNT = 100_000


class Line(BaseModel):
    sku: str = Field(pattern=r"^[A-Z]{2}-\d{4}$")
    quantity: int = Field(gt=0, le=1000)
    price: float = Field(ge=0)


class Order(BaseModel):
    id: int
    customer: str
    placed: datetime
    lines: list[Line]


def measure() -> float:
    started = perf_counter()
    for _ in range(COUNT):
        Order.model_validate_json(ORDER)
    return (perf_counter() - started) / COUNT


print(measure())
