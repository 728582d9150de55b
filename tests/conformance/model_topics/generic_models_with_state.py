# Generic models with class variables, private attributes and hooks.
from typing import ClassVar, Generic, TypeVar, get_args, get_origin

from pydantic import BaseModel, PrivateAttr


T = TypeVar('T')


class Repo(BaseModel, Generic[T], frozen=True):
    made: ClassVar[list] = []
    items: tuple[T, ...] = ()
    _cache: dict[str, T] = PrivateAttr(default_factory=dict)

    def __init_subclass__(cls, **keywords):
        super().__init_subclass__(**keywords)
        cls.made.append(cls.__name__)

    def __class_getitem__(cls, item):
        print('subscript', item)
        return super().__class_getitem__(item)

    @classmethod
    def item_type(cls):
        return next(base.__pydantic_generic_metadata__['args'] for base in cls.__mro__ if base.__pydantic_generic_metadata__['args'])


class Ints(Repo[int]):
    pass


print(Repo[int](items=['1'])._cache, Ints.item_type(), Repo.made, hash(Repo[int]()) == hash(Repo()), Ints.__orig_bases__)
print(get_origin(Repo[int]), get_args(Repo[int]), Ints.__parameters__, Ints() == Repo())
