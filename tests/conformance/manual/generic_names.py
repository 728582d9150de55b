# Custom names and partial parametrization of generic models.
from typing import Any, Generic, TypeVar
from pydantic import BaseModel, ValidationError
T = TypeVar('T'); U = TypeVar('U')
class Box(BaseModel, Generic[T]):
    item: T
    @classmethod
    def model_parametrized_name(cls, params: tuple[type[Any], ...]) -> str:
        return f'{params[0].__name__.title()}Box'
print(repr(Box[int](item=1)), repr(Box[str](item='a')))
class Pair(BaseModel, Generic[T, U]):
    a: T
    b: U
class Half(Pair[int, U], Generic[U, T]):
    c: T
print(Half[str, float](a='1', b='b', c='2'), Pair[int, U], Pair[int, U][str])
class Outer[V](BaseModel):
    pair: Pair[V, V]
try:
    Outer[int](pair=Pair[Any, Any](a='x', b=1))
except ValidationError as e:
    print(e)
