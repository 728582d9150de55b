# Methods that return changed copies, and class methods that parse.
import copy
import re
from typing import Self

from pydantic import BaseModel


class Query(BaseModel, frozen=True):
    table: str
    where: tuple[str, ...] = ()
    limit: int | None = None

    def filter(self, clause) -> Self:
        return self.model_copy(update={'where': (*self.where, clause)})

    def __or__(self, other):
        return type(self)(**(dict(self) | other.model_dump(exclude_unset=True)))

    @staticmethod
    def parse(text):
        return Query(**re.fullmatch(r'(?P<table>\w+):(?P<limit>\d+)', text).groupdict())


class Special(Query):
    pass


print(repr(Special(table='t').filter('a').filter('b') | Query.parse('u:5')), copy.replace(Query.parse('t:1'), limit='unchecked'))
