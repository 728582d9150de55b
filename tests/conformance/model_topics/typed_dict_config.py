# TypedDicts with config, validators and qualifiers in a model.
from typing import Annotated, Required, TypedDict

from pydantic import BaseModel, Field, field_validator, with_config
from pydantic.alias_generators import to_camel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


@with_config(alias_generator=to_camel, extra='forbid')
class Base(TypedDict, total=False):
    first_name: Required[Annotated[str, Field(min_length=2)]]
    nick_name: 'str'

    @field_validator('first_name')
    @classmethod
    def title(cls, value):
        return value.title()


class Full(Base):
    age: Annotated[int, Field(default=3)]


class Holder(BaseModel, str_to_upper=True):
    person: Full


print(Holder(person={'firstName': 'al'}).model_dump(by_alias=True))
attempt(lambda: Holder(person={'first_name': 'a'}))
print(Holder.model_json_schema())
