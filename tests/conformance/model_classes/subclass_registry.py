# Finding subclasses and building a union of them.
from typing import ClassVar, Literal, Union

from pydantic import BaseModel, SerializeAsAny, TypeAdapter, model_validator


class Event(BaseModel):
    registry: ClassVar[dict] = {}

    @classmethod
    def __pydantic_init_subclass__(cls, **keywords):
        super().__pydantic_init_subclass__(**keywords)
        cls.registry[cls.model_fields['kind'].default] = cls

    @model_validator(mode='wrap')
    @classmethod
    def dispatch(cls, data, handler):
        return cls.registry[data['kind']].model_validate(data) if cls is Event else handler(data)


class Click(Event):
    kind: Literal['click'] = 'click'


class Key(Event):
    kind: Literal['key'] = 'key'
    code: int


class Log(BaseModel):
    events: list[SerializeAsAny[Event]]


print(Log(events=[{'kind': 'key', 'code': '1'}, {'kind': 'click'}]).model_dump())
print(TypeAdapter(Union[tuple(Event.__subclasses__())]).validate_python({'kind': 'click'}).__class__)
