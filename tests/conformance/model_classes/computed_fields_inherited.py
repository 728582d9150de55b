# Computed fields in generics, subclasses and abstract models.
from abc import ABC, abstractmethod
from typing import Generic, TypeVar

from pydantic import BaseModel, computed_field, create_model, field_serializer


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


class Base(BaseModel, ABC, Generic[T]):
    a: T

    @computed_field
    @property
    @abstractmethod
    def double(self) -> list[T]: ...


class Real(Base[int]):
    @computed_field(exclude_if=lambda value: not value[0])
    @property
    def double(self) -> list[int]:
        return [self.a] * 2

    @field_serializer('double')
    def show(self, value):
        return str(value)


class Plain(Real):
    @property
    def double(self):
        return [7]


attempt(lambda: Base(a=1))
print(Real(a=1).model_dump(), Real(a=0).model_dump(), Plain(a=1).model_dump(), Real(a=1).model_dump(round_trip=True))
attempt(lambda: create_model('M', __namespace__={'c': computed_field(lambda self: 1)}))
print(type(Real.double), list(Plain.model_computed_fields))
