# Discriminators that are enums, have aliases, or are on dataclasses.
from enum import Enum
from typing import Literal, Optional, Union
from pydantic import BaseModel, Field
from pydantic.dataclasses import dataclass


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Kind(str, Enum):
    a = 'a'
    b = 'b'


class A(BaseModel, allow_population_by_field_name=True):
    kind: Literal[Kind.a] = Field(alias='Kind')


class B(BaseModel, allow_population_by_field_name=True):
    kind: Literal[Kind.b] = Field(alias='Kind')
    n: int


class Top(BaseModel, allow_population_by_field_name=True):
    item: Optional[Union[A, B]] = Field(None, discriminator='kind')


@dataclass
class C:
    t: Literal[1]


@dataclass
class D:
    t: Literal[2]


class Root(BaseModel):
    __root__: Union[C, D] = Field(discriminator='t')


for item in ({'Kind': 'a'}, {'kind': 'b'}, {'Kind': 'c'}, None, B(Kind='b', n=1)):
    attempt(lambda: Top(item=item))
print(Top.schema(), Root.schema(), Root.parse_obj({'t': 2}), sep='\n')
attempt(lambda: Root.parse_obj({'t': '2'}))
