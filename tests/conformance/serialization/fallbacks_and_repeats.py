# Corners where inference, unions, handlers and serialize_as_any meet.
import warnings
from datetime import datetime, timedelta
from typing import Annotated, Any, TypedDict

from pydantic import BaseModel, TypeAdapter, WrapSerializer, computed_field, model_serializer, with_config
from pydantic_core import to_json


def show(annotation, value, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        adapter = TypeAdapter(annotation)
        print(adapter.dump_python(value, **options), adapter.dump_json(value, **options))
    for warning in caught:
        print(warning.message)


class Seed(BaseModel):
    size: int = 1


class Acorn(Seed):
    cap: bool = True


class Pod(BaseModel):
    content: Any


class Tree(BaseModel):
    @computed_field
    def first(self) -> Seed:
        return Acorn()

    @computed_field
    def others(self) -> list[Seed]:
        return [Acorn()]


class Brief(Seed):
    @model_serializer(when_used="json")
    def brief(self):
        return "brief"


@with_config(ser_json_bytes="hex")
class Label(TypedDict):
    ink: bytes


# A handler repeats the warnings from before it.
show(tuple[int, Annotated[int, WrapSerializer(lambda value, handler: handler(value))]], ("a", 1))
# A model reached through Any is still part of the union's attempt.
show(Pod | str, Pod(content=Seed.model_construct(size="a")))
# A subclass gets its own serializer only in a union's second pass.
show(Seed | str, Acorn.model_construct(cap="a"), polymorphic_serialization=True)
show(Tree, Tree(), serialize_as_any=True)
show(Brief, Brief(), serialize_as_any=True)
show(Label, {"ink": b"a"})
for mode in "seconds", "milliseconds":
    print(to_json([timedelta.max, timedelta(microseconds=-1), datetime.min, datetime(1969, 12, 31, 23, 59, 59, 999999)], temporal_mode=mode))
