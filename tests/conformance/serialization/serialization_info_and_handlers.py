# The `info` and `handler` arguments of serializer functions.
from typing import Annotated

from pydantic import BaseModel, PlainSerializer, RootModel, TypeAdapter, WrapSerializer, field_serializer, model_serializer
from pydantic_core import PydanticOmit


def describe(value, info):
    print(info, info.__dict__, sep="\n")
    print(info.mode, info.mode_is_json(), info.by_alias, info.polymorphic_serialization, hasattr(info, "field_name"))
    return value


described = TypeAdapter(Annotated[int, PlainSerializer(describe)])
described.dump_python(1)
described.dump_python(1, mode="yaml", include={0}, by_alias=True, polymorphic_serialization=True)
described.dump_json(1, exclude={"a": {1}}, context={"k": 1}, exclude_none=True, round_trip=True)


def each_item(values, handler):
    print(handler, type(handler))
    kept = []
    for index, value in enumerate(values):
        try:
            kept.append(handler(value, index))
        except PydanticOmit:
            print("omitted", index)
    return kept


rows = TypeAdapter(Annotated[list[int], WrapSerializer(each_item)])
print(rows.dump_python([[1, 2], [3, 4], [5]], exclude={0: {1}, 1: True}))
print(TypeAdapter(Annotated[int, PlainSerializer(lambda n: [n, n])]).dump_python(1, exclude={0}))

for when_used in "always", "unless-none", "json", "json-unless-none":
    for marker in PlainSerializer(lambda v: "f", when_used=when_used), WrapSerializer(lambda v, h: "f", when_used=when_used):
        adapter = TypeAdapter(Annotated[int | None, marker])
        print(when_used, [(adapter.dump_python(v), adapter.dump_python(v, mode="json"), adapter.dump_json(v)) for v in (1, None)])


class Crate(BaseModel, extra="allow"):
    sizes: list[int] = [1, 2]

    @field_serializer("*", mode="wrap")
    def label(self, value, handler, info):
        return [info.field_name, info.exclude, handler(value), repr(handler)]

    @model_serializer(mode="wrap")
    def wrap_up(self, handler, info):
        return {**handler(self), "handler": repr(handler), "context": info.context}


class Stack(RootModel[list[int]]):
    @field_serializer("root", mode="wrap")
    def label(self, value, handler, info):
        return [info.field_name, handler(value)]


print(Crate(note="x").model_dump(exclude={"sizes": {0}}, context="c"), Stack([1, 2]).model_dump_json(exclude={0}))
print(PlainSerializer(str), WrapSerializer(len, int, "json"), PlainSerializer(str) == PlainSerializer(func=str))
print(hash(PlainSerializer(str)) == hash(PlainSerializer(str)))
