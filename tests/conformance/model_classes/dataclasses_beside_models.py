# Pydantic dataclasses that share fields, decorators and signatures with models.
import inspect

import pydantic
from pydantic import BaseModel, ConfigDict, Field, computed_field, field_validator
from pydantic.alias_generators import to_camel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


@pydantic.dataclasses.dataclass(config=ConfigDict(alias_generator=to_camel))
class Spot:
    far_x: int = Field(1, gt=0)
    tags: list[str] = Field(default_factory=list)

    @field_validator('far_x')
    @classmethod
    def double(cls, value):
        return value * 2

    @computed_field
    def both_ways(self) -> int:
        return -self.far_x


class Map(BaseModel):
    spots: list[Spot]


print(inspect.signature(Spot), Map(spots=[{'farX': '2'}]).model_dump(by_alias=True), Spot.__pydantic_fields__)
attempt(lambda: pydantic.dataclasses.dataclass(Map))
