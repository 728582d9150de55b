# `__get_pydantic_json_schema__`, WithJsonSchema, Examples, SkipJsonSchema and validators' input types.
import warnings
from collections.abc import Callable
from datetime import date
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, Field, GetJsonSchemaHandler, PlainSerializer, PlainValidator, TypeAdapter, WithJsonSchema, WrapSerializer
from pydantic.json_schema import Examples, SkipJsonSchema


def show(annotation, config=None, **options):
    for mode in "validation", "serialization":
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            try:
                print(TypeAdapter(annotation, config=config).json_schema(mode=mode, **options))
            except Exception as e:
                print(type(e).__name__, e)
        for warning in caught:
            print(warning.category.__name__, warning.message)


class Stamped(BaseModel):
    ink: str

    @classmethod
    def __get_pydantic_json_schema__(cls, core_schema, handler):
        json_schema = handler.resolve_ref_schema(handler(core_schema))
        json_schema["stamp"] = [core_schema["type"], handler.mode, isinstance(handler, GetJsonSchemaHandler)]
        return json_schema


class Replaced(BaseModel):
    @classmethod
    def __get_pydantic_json_schema__(cls, core_schema, handler):
        return {"type": "string"}


class Note:
    def __init__(self, text):
        self.text = text

    def __get_pydantic_json_schema__(self, core_schema, handler):
        json_schema = handler(core_schema)
        json_schema.setdefault("notes", []).append(self.text)
        return json_schema


class Letter(BaseModel):
    plain: Stamped
    noted: Annotated[Stamped, Note("first"), Note("second")]
    replaced: Replaced
    skipped: SkipJsonSchema[int]
    optional: int | SkipJsonSchema[None] = None
    hidden: Annotated[int, WithJsonSchema(None)] = 1
    action: Annotated[Callable, WithJsonSchema({"type": "string"}), Field(description="A name")]
    one_way: Annotated[int, WithJsonSchema({"type": "number"}, mode="serialization")]


class Mail(BaseModel):
    actions: list["Action"]
    again: "Action"


class Action(BaseModel):
    run: Callable


class Post(BaseModel):
    first: SkipJsonSchema[Action]
    second: Action | int


for annotation in (
    Stamped, Replaced, Letter, Mail, Post,
    Annotated[date, Examples([date(2020, 1, 2)]), Examples(["x"], mode="validation")],
    Annotated[int, Field(examples=[1]), Examples([2])],
    Annotated[int, BeforeValidator(int, json_schema_input_type=str | int)],
    Annotated[int, PlainValidator(int)],
    Annotated[int, PlainValidator(int, json_schema_input_type=str)],
    Annotated[int, PlainSerializer(str)],
    Annotated[int | None, PlainSerializer(str, when_used="json-unless-none")],
    Annotated[int, WrapSerializer(lambda value, handler: value)],
    Annotated[int, Field(json_schema_extra={"a": date(2020, 1, 2)}), Field(json_schema_extra={"b": 2})],
):
    show(annotation)

with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    named = Examples({"small": [1]})
print(caught[0].category.__name__)
show(Annotated[int, named, named])
show(Annotated[int, named, Examples([2])])
show(Annotated[int, Examples([2]), named])
print(WithJsonSchema({"a": 1}), SkipJsonSchema[int], SkipJsonSchema() == SkipJsonSchema(), hash(WithJsonSchema({})) == hash(None))
