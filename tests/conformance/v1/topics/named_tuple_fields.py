# Named tuples in containers, exports and schemas.
from datetime import date
from typing import Dict, List, NamedTuple, Optional
from pydantic import BaseModel, PositiveInt, create_model_from_namedtuple, parse_obj_as


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Meta(BaseModel):
    note: str = ''


class Entry(NamedTuple):
    day: date
    count: PositiveInt
    meta: Optional[Meta]


class Book(BaseModel):
    entries: List[Entry]
    first: Entry = Entry(date(2020, 1, 1), 1, None)


book = Book(entries=[('2020-01-02', '2', {'note': 1}), Entry(0, 3, None)])
print(book, book.dict(), book.json(), book.dict(exclude={'first'})['entries'][0].meta, sep='\n')
attempt(lambda: Book(entries=[('x', 0), 'abc']))
attempt(lambda: book.dict(exclude={'first': {0}}))
print(Book.schema(), create_model_from_namedtuple(Entry).__fields__, parse_obj_as(Dict[str, Entry], {}))
