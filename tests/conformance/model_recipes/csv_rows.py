# Rows of text, with blanks, lists and dates in a local format.
from datetime import date, datetime
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


import csv, io
Blank = BeforeValidator(lambda value: value.strip() or None)


class Row(BaseModel, str_strip_whitespace=True):
    name: str = Field(alias='Full Name')
    born: Annotated[date, BeforeValidator(lambda text: datetime.strptime(text, '%d/%m/%Y').date())]
    score: Annotated[float | None, Blank]
    tags: Annotated[list[str], BeforeValidator(lambda text: text.split(';'))]


for row in csv.DictReader(io.StringIO('Full Name,born,score,tags\n Al ,01/02/2003, ,a; b\nBo,2003,x,\n')):
    attempt(lambda: Row(**row))
