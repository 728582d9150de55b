# Aliases on the way in and out.
from typing import List
from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


def kebab(name):
    return name.replace('_', '-')


class Api(BaseModel):
    class Config:
        alias_generator = kebab
        allow_population_by_field_name = True
        extra = 'forbid'


class Line(Api):
    unit_price: float
    class_: str = Field('a', alias='class')


class Order(Api):
    order_lines: List[Line]


order = Order.parse_raw('{"order-lines": [{"unit_price": 1, "class": "b"}]}')
print(
    order,
    order.json(by_alias=True),
    Order.parse_obj(order.dict(by_alias=True)) == order,
    order.dict(by_alias=True, exclude={'order_lines': {0: {'class_'}}}),
)
attempt(lambda: Line(**{'unit-price': 1, 'unit_price': 2}))
attempt(lambda: Line(unit_price='x', b=1, a=2))
print(Order.schema(), Order.schema(by_alias=False)['required'])
