# Forward references as the arguments of a generic model.
from typing import ForwardRef, Generic, Optional, TypeVar

from pydantic import BaseModel


T = TypeVar('T')


class Page(BaseModel, Generic[T]):
    items: list[T]


class Book(BaseModel):
    related: Optional[Page['Book']] = None
    authors: Optional[Page['Author']] = None


class Author(BaseModel):
    name: str


print(repr(Book(related={'items': [{}]}, authors={'items': [{'name': 'n'}]})))
print(Page['Author'].__name__, Page[ForwardRef('Author')].__name__, Page[None].__name__)
