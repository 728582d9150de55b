# Recursive generics through unions and other parameters.
from typing import Generic, Optional, TypeVar, Union

from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class Wrapper(BaseModel, Generic[T]):
    inner: 'Union[T, Wrapper[T]]'


class Chain[K, V](BaseModel):
    key: K
    flipped: 'Link[V, K] | None' = None


class Link[K, V](BaseModel):
    key: K
    flipped: Chain[V, K] | None = None


class Node(BaseModel):
    boxed: Optional[Wrapper['Node']] = None


print(repr(Wrapper[int](inner={'inner': '1'})), repr(Node(boxed={'inner': {'boxed': None}})))
attempt(lambda: Wrapper[int](inner={'inner': 'x'}))
attempt(lambda: Chain[int, str](key='1', flipped={'key': '2', 'flipped': {'key': '3'}}))
attempt(lambda: sorted(Chain[int, str].model_json_schema()['$defs']))
