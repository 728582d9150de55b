# Decimals: digits, bounds, multiples and JSON.
from decimal import Decimal
from pydantic import BaseModel, Field, condecimal, confloat, conint, parse_obj_as


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


for kind in (
    condecimal(max_digits=3),
    condecimal(decimal_places=1),
    condecimal(max_digits=3, decimal_places=3),
    condecimal(multiple_of=Decimal('0.25'), le=Decimal(100)),
):
    for value in ('0', '0.00', '100', '1e3', '0.001', '1.50', '-12.25', Decimal('NaN'), Decimal('Infinity'), 0.1):
        attempt(lambda: parse_obj_as(kind, value))
attempt(lambda: parse_obj_as(confloat(multiple_of=0.1), 0.3))
attempt(lambda: parse_obj_as(conint(multiple_of=0), 3))
attempt(lambda: parse_obj_as(int, '9' * 5000))


class Price(BaseModel):
    amount: Decimal = Field(Decimal('1.10'), ge=Decimal('0.5'), decimal_places=2)


print(Price().json(), Price.schema(), Price.schema_json())
