# Pydantic dataclasses with config, inheritance and assignment.
import dataclasses
import inspect
from typing import Generic, List, TypeVar
from pydantic import BaseModel, ConfigDict, Extra, validator
from pydantic.dataclasses import dataclass


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


T = TypeVar('T')


@dataclass(config=ConfigDict(validate_assignment=True, anystr_lower=True), order=True)
class Base:
    name: str
    size: int = 0

    @validator('size')
    def small(cls, v, values):
        print(values)
        return v


@dataclass
class Child(Base):
    tags: List[int] = dataclasses.field(default_factory=list)


class Allow:
    extra = Extra.allow


@dataclass(config=Allow, kw_only=True)
class Open:
    a: int


@dataclass(config={'extra': 'forbid'})
class Closed:
    a: int


@dataclass
class Box(Generic[T]):
    item: T


class Holder(BaseModel):
    base: Base


b = Base('ABC', '1')
b.name = 'XYZ'
attempt(lambda: setattr(b, 'size', 'x'))
print(
    b,
    b < Base('z'),
    Child('Q', tags=['1']),
    dataclasses.asdict(b),
    dataclasses.replace(b, size='4'),
    inspect.signature(Base),
)
print(
    Open(a='1', b=2),
    Open(a=1, b=2).b,
    Box[int]('1'),
    Holder(base=b).base is b,
    Holder(base=['A']).json(),
    Holder(base=b).copy(deep=True),
)
attempt(lambda: Closed(a=1, b=2))
attempt(lambda: Open(1))
