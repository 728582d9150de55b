# Iterables are validated lazily.
from collections.abc import Iterable

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


def numbers():
    yield from (1, '2', 'x')


class Stream(BaseModel):
    items: Iterable[int]
    eager: list[int] = []


stream = Stream(items=numbers(), eager=(n for n in '12'))
print(stream, next(stream.items), next(stream.items))
attempt(lambda: next(stream.items))
print(Stream(items=[1]).model_dump_json(), list(Stream(items=[1]).model_dump()['items']))
