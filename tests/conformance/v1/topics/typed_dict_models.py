# TypedDicts with inheritance, references and root use.
from typing import List, Optional
from typing_extensions import NotRequired, Required, TypedDict
from pydantic import BaseModel, conint, parse_obj_as, schema_of


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Base(TypedDict, total=False):
    id: Required[conint(gt=0)]
    note: Optional[str]


class Row(Base):
    cells: 'List[float]'
    flag: NotRequired[bool]


class Sheet(BaseModel):
    rows: List[Row]


print(Sheet(rows=[{'id': '1', 'cells': ('2',), 'other': 1}, {'id': 2, 'cells': [], 'note': None, 'flag': 'no'}]))
attempt(lambda: Sheet(rows=[{'id': 0}, None]))
print(parse_obj_as(Base, [('id', 3)]), schema_of(Row))
