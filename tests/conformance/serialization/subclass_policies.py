# serialize_as_any, SerializeAsAny and polymorphic_serialization side by side.
import dataclasses
from typing import Annotated, Any

import pydantic.dataclasses
from pydantic import (
    BaseModel, PlainSerializer, RootModel, SecretStr, SerializeAsAny, TypeAdapter, WrapSerializer,
    field_serializer, model_serializer, model_validator,
)


class Tool(BaseModel):
    name: str = "tool"


class Saw(Tool):
    teeth: int = 40


class Signed(BaseModel, polymorphic_serialization=True):
    name: str = "signed"

    @model_serializer(mode="wrap")
    def sign(self, handler):
        return {**handler(self), "by": "parent"}


class Countersigned(Signed):
    witness: str = "w"

    @model_serializer(mode="wrap")
    def sign(self, handler):
        return {**handler(self), "by": "child"}


class Checked(BaseModel):
    ok: bool = True

    @model_validator(mode="after")
    def check(self):
        return self


class Rechecked(Checked):
    twice: bool = True


@pydantic.dataclasses.dataclass
class Nail:
    length: int = 1


@pydantic.dataclasses.dataclass
class Tack(Nail):
    head: int = 2


@dataclasses.dataclass
class Peg:
    length: int = 1


@dataclasses.dataclass
class Dowel(Peg):
    wood: str = "ash"


class Kit(BaseModel):
    tool: Tool = Saw()
    duck: SerializeAsAny[Tool] = Saw()
    either: Tool | int = Saw()
    wrapped: Annotated[Tool, WrapSerializer(lambda value, handler: [handler(value)])] = Saw()
    plain: Annotated[int, PlainSerializer(lambda _: "plain")] = 1
    signed: Signed = Countersigned()
    checked: list[Checked] = [Rechecked()]
    nail: Nail = Tack()
    peg: Peg = Dowel()
    loose: Any = Dowel()
    code: SecretStr = SecretStr("1234")
    method: int = 1
    static: int = 1

    @field_serializer("method", mode="wrap")
    def by_method(self, value, handler):
        return [handler(value)]

    @field_serializer("static")
    @staticmethod
    def by_function(value):
        return "static"


for options in {}, {"serialize_as_any": True}, {"polymorphic_serialization": True}, {"polymorphic_serialization": False}:
    print(options, Kit().model_dump(**options), Kit().model_dump_json(**options), sep="\n")
    print(RootModel[Tool](Saw()).model_dump(**options), TypeAdapter(Signed).dump_json(Countersigned(), **options))
print(SerializeAsAny[int], SerializeAsAny() == SerializeAsAny())
