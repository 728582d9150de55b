# A custom metaclass sees the subclasses that subscripts and create_model make.
from typing import Generic, TypeVar

from pydantic import BaseModel, create_model


class Meta(type(BaseModel)):
    def __new__(mcs, name, bases, namespace, **keywords):
        print('new', name, [key for key in keywords if 'create' not in key], type(namespace).__name__)
        return super().__new__(mcs, name, bases, namespace, **keywords)

    def __init__(cls, *args, **keywords):
        super().__init__(*args)
        cls.count = len(cls.model_fields)

    @property
    def names(cls):
        return list(cls.model_fields)

    def __iter__(cls):
        return iter(cls.names)


T = TypeVar('T')


class Base(BaseModel, Generic[T], metaclass=Meta, frozen=True):
    a: T


print(Base[int].count, list(create_model('Made', __base__=Base, b=int)), Base(a=1).count)
