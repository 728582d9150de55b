# A generic envelope with validators and partial subscripts.
from typing import Dict, Generic, List, Optional, TypeVar
from pydantic import BaseModel, root_validator, validator
from pydantic.generics import GenericModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T, E = TypeVar('T'), TypeVar('E', bound=BaseModel)


class Problem(BaseModel):
    code: int


class Reply(GenericModel, Generic[T, E]):
    data: Optional[T]
    error: Optional[E]

    class Config:
        extra = 'forbid'

    @validator('error', always=True)
    def one_of(cls, v, values):
        if (v is None) == (values.get('data') is None):
            raise ValueError('give data or error')
        return v


class Many(GenericModel, Generic[T]):
    __root__: List[T]


Simple = Reply[T, Problem]


class Counted(Simple[int]):
    total: int = 0


print(
    Simple,
    Simple[int](data='1'),
    repr(Simple[Dict[str, int]](error={'code': '2'})),
    Counted(data=3),
    Many[int].parse_obj(['4']),
    Reply(data='x'),
)
attempt(Simple[int])
attempt(lambda: Simple[Many[int]](data=['x'], other=1))
print(Simple[Many[int]].schema(), Counted.__fields__, isinstance(Simple[int](data=1), Reply))
