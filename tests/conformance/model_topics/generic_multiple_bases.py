# Several generic bases with type variables in other orders.
from typing import Generic, TypeVar

from pydantic import BaseModel


T, U, V = TypeVar('T'), TypeVar('U'), TypeVar('V')


class A(BaseModel, Generic[T, U]):
    t: T
    u: U


class B(BaseModel, Generic[V]):
    v: V


class Swapped(A[U, T], B[list[T]], Generic[T, U]):
    own: T


class Mixin(Generic[T]):
    m: T


class Mixed(BaseModel, Mixin[int]):
    pass


class Implicit(A):
    pass


print(Swapped[int, str].model_fields, Swapped[int, str](t='1', u='2', v=['3'], own='4'), sep='\n')
print(Mixed.model_fields, Implicit[int, int](t='1', u='2'), A[U, T].__name__, A[U, T][int, str].__name__)
