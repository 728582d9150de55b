# Cached properties can be set and deleted, even on frozen models.
from functools import cached_property, lru_cache

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Sum(BaseModel, frozen=True):
    a: int

    @cached_property
    def twice(self):
        return self.a * 2

    @lru_cache
    def thrice(self):
        return self.a * 3


total = Sum(a=2)
print(total.twice, total.thrice(), total.__dict__, total, total.model_dump(), total.model_copy(update={'a': 5}).twice)
total.twice = 0
del total.twice
attempt(lambda: delattr(total, 'twice'))
attempt(lambda: delattr(total, 'a'))
object.__setattr__(total, 'a', 9)
print(total)
