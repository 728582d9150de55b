# Top-level schemas, reference templates and defaults.
from datetime import date, timedelta
from decimal import Decimal
from typing import Callable, Dict, Optional, Set, Tuple, Union
from uuid import UUID
from pydantic import BaseModel, Field, constr
from pydantic.schema import schema


class Part(BaseModel):
    """
    One part.

      Indented.
    """

    size_in_mm: Tuple[int, float] = (1, 2.0)


class Sub(Part):
    pass


class Whole(BaseModel):
    a: Part
    b: Part = Part()
    c: Optional[Part] = Field(None, alias='see')
    d: Union[Part, Sub, int] = Field(1, description='d')
    e: Dict[constr(regex='^k'), Part] = {}
    f: date = date(2020, 1, 2)
    g: timedelta = timedelta(hours=1)
    h: Decimal = Decimal('1.50')
    i: Set[int] = {1}
    j: UUID = UUID(int=1)
    k: bytes = b'x'
    l: Callable = print
    m: object = None


print(Whole.schema_json(indent=2))
print(Whole.schema(by_alias=False, ref_template='/s/{model}.json')['properties']['c'], Whole.schema() is Whole.schema())
print(schema([Whole, Sub], title='All', ref_prefix='#/components/'))


def twin():
    class Part(BaseModel):
        other: int

    return Part


class Clash(BaseModel):
    a: Part
    b: twin()


print(Clash.schema())
