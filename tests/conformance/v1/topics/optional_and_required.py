# Which fields are required, and which accept None.
from typing import Any, List, NewType, Optional, TypeVar, Union
from pydantic import BaseModel, Field, Required, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


UserId = NewType('UserId', int)


class Model(BaseModel):
    a: Optional[int]
    b: Optional[int] = ...
    c: int = Field(...)
    d: int = None
    e: Any
    f: Any = Required
    g: Union[int, str, None]
    h: List[Optional[int]] = None
    i: TypeVar('T')
    j: TypeVar('C', int, bytes) = 1
    k: UserId = 1
    l: Optional[UserId]
    m: object
    n: int | None = Field(default_factory=lambda: None)
    o: Union[Any, int]

    @validator('a', 'd', always=True)
    def show(cls, v, field):
        print(field.name, v)
        return v


print(*Model.__fields__.values(), sep='\n')
attempt(Model)
attempt(lambda: Model(b=None, c=None, f=None, j=None, k='x'))
attempt(lambda: Model(b=None, c=1, f=None, j='x', h=[None], l='4', g=None))
print(Model.schema())
