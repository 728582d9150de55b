# An order with lines, totals and a discount rule.
from decimal import Decimal
from typing import Annotated, Self

from annotated_types import MinLen
from pydantic import BaseModel, Field, PositiveInt, StringConstraints, computed_field, model_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Line(BaseModel):
    sku: Annotated[str, StringConstraints(pattern=r'^[A-Z]{3}-\d+$')]
    price: Annotated[Decimal, Field(gt=0, decimal_places=2)]
    count: PositiveInt = 1


class Order(BaseModel):
    lines: Annotated[list[Line], MinLen(1)]
    discount: Decimal = Decimal(0)

    @computed_field
    @property
    def total(self) -> Decimal:
        return sum(line.price * line.count for line in self.lines) - self.discount

    @model_validator(mode='after')
    def not_free(self) -> Self:
        if self.total <= 0:
            raise ValueError(f'total is {self.total}')
        return self


order = Order.model_validate_json('{"lines": [{"sku": "ABC-1", "price": "2.50", "count": 3}], "discount": 0.5}')
print(order, order.model_dump_json(indent=1))
attempt(lambda: Order(lines=[{'sku': 'x', 'price': '1.005', 'count': 0}]))
attempt(lambda: Order(lines=order.lines, discount=8))
