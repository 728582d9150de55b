# Nested orders with totals checked by a root validator.
from decimal import Decimal
from enum import Enum
from typing import List, Optional
from pydantic import BaseModel, Field, PositiveInt, condecimal, root_validator, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Status(str, Enum):
    new = 'new'
    paid = 'paid'


class Line(BaseModel):
    sku: str = Field(regex=r'[A-Z]{2}-\d+$')
    quantity: PositiveInt = 1
    price: condecimal(ge=0, decimal_places=2)


class Order(BaseModel):
    status: Status = Status.new
    lines: List[Line] = Field(min_items=1)
    total: Optional[Decimal]

    @validator('lines')
    def distinct(cls, lines):
        assert len({line.sku for line in lines}) == len(lines), 'repeated sku'
        return lines

    @root_validator(skip_on_failure=True)
    def add_up(cls, values):
        values['total'] = sum(line.price * line.quantity for line in values['lines'])
        return values


order = Order(status='paid', lines=[{'sku': 'AB-1', 'price': '1.50', 'quantity': '3'}, {'sku': 'CD-2', 'price': 2}])
print(order, order.json(), order.dict(exclude_unset=True), Order.schema_json(indent=2), sep='\n')
for lines in ([], [{'sku': 'x', 'price': 0.001, 'quantity': 0}], [{'sku': 'AB-1', 'price': 1}] * 2, 'AB-1'):
    attempt(lambda: Order(lines=lines))
