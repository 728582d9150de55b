# Abstract validators, serializers and computed fields must be overridden.
import inspect
import warnings
from abc import ABC, abstractmethod

from pydantic import BaseModel, computed_field, field_validator, model_serializer, model_validator, root_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('ignore')


class Base(BaseModel, ABC):
    side: float

    @field_validator('side')
    @classmethod
    @abstractmethod
    def a(cls, value): ...

    @model_validator(mode='wrap')
    @classmethod
    @abstractmethod
    def b(cls, values, handler): ...

    @root_validator(skip_on_failure=True)
    @classmethod
    @abstractmethod
    def c(cls, values): ...

    @model_serializer
    @abstractmethod
    def d(self): ...

    @computed_field
    @property
    @abstractmethod
    def e(self) -> int: ...


class Child(Base):
    pass


attempt(lambda: Child(side=1))
print(sorted(Child.__abstractmethods__), inspect.isabstract(Child))
attempt(Child.model_construct)
