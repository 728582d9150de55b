# Standard and Pydantic dataclasses mixed, inside a model.
import dataclasses

import pydantic
from pydantic import BaseModel, Field, RootModel, TypeAdapter


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


@dataclasses.dataclass(frozen=True)
class Base:
    a: int
    seed: dataclasses.InitVar[int] = 0

    def __post_init__(self, seed):
        print('seed', repr(seed))


@pydantic.dataclasses.dataclass(frozen=True, kw_only=True)
class Child(Base):
    b: list[int] = dataclasses.field(default_factory=list, metadata={'title': 'Bee'})
    c: 'Later | None' = Field(None, repr=False)


class Later(BaseModel):
    base: Base


child = Child('1', '2', b=['3'], c={'base': {'a': '4'}})
print(child, child.c, dataclasses.replace(child, a='5'), RootModel[Child](child).model_dump_json())
attempt(lambda: setattr(child, 'a', 1))
print(Later(base=Base('unchecked')), TypeAdapter(Child).json_schema())
