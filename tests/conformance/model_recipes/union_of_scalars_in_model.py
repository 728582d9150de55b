# Unions of scalars from Python and from JSON.
import json
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from uuid import UUID

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Cell(BaseModel):
    value: bool | int | float | Decimal | UUID | datetime | date | str | None


for text in ('1', '1.0', '"1"', 'true', '"2030-01-01"', 'null', '[]'):
    attempt(lambda: (Cell.model_validate_json('{"value": %s}' % text).value, Cell(value=json.loads(text)).value))


print(Cell(value=b'1'), Cell(value=Fraction(1, 2)), Cell.model_json_schema(union_format='primitive_type_array'))
