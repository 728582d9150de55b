# How `$defs` are named, shared and dropped.
from decimal import Decimal
from enum import Enum
from typing import Annotated, Generic, Literal, TypeVar

from pydantic import BaseModel, Field, TypeAdapter, create_model
from pydantic.json_schema import model_json_schema, models_json_schema

T = TypeVar("T")


class Tree(BaseModel):
    children: list["Tree"] = []
    bird: "Bird | None" = None


class Bird(BaseModel):
    home: Tree


class Page(BaseModel, Generic[T]):
    items: list[T]


class Book(BaseModel):
    numbers: Page[int]
    birds: Page[Bird]
    nested: Page[Page[str]]
    odd: Page[tuple[int, ...] | Literal["a.b"]]


type Nest[E] = E | list[Nest[E]]
type Weight = Annotated[int, Field(gt=0, description="Grams")]

print(Tree.model_json_schema(), Book.model_json_schema(), sep="\n")
print(TypeAdapter(Nest[int]).json_schema(), TypeAdapter(tuple[Weight, Weight]).json_schema(), TypeAdapter(Weight).json_schema(), sep="\n")
print(model_json_schema(Bird, ref_template="/schemas/{model}.json"))


def item(module, annotation):
    return create_model("Item", __module__=module, value=(annotation, ...))


def local_colour(value):
    class Colour(Enum):
        ONLY = value

    return Colour


for first, second in (
    (item("shop.a", int), item("shop.b", str)),
    (item("shop", int), item("shop", str)),
    (item("shop.a", int), item("shop.b", int)),
    (item("x", item("y", int)), item("z", item("w", int))),
    (local_colour(1), local_colour(2)),
):
    print(create_model("Pair", first=(first, ...), second=(second, ...)).model_json_schema())


class Price(BaseModel):
    amount: Decimal


class Basket(BaseModel):
    price: Price
    bird: Bird


keys, document = models_json_schema([(Basket, "validation"), (Basket, "serialization"), (Bird, "validation")], title="Shop", description="All")
print(keys, document, sep="\n")
print(models_json_schema([]))
print(TypeAdapter.json_schemas([("a", "validation", TypeAdapter(list[Price])), ("b", "serialization", TypeAdapter(int))], ref_template="#/c/{model}"))


class External(BaseModel):
    remote: int = Field(json_schema_extra={"$ref": "https://example.com/int.json"})


class Dangling(BaseModel):
    lost: int = Field(json_schema_extra={"$ref": "#/$defs/Nowhere"})


print(External.model_json_schema(), create_model("Named", **{"$ref": (int, 1), "properties": (int, 1), "b": (int, 1)}).model_json_schema())
try:
    Dangling.model_json_schema()
except KeyError as e:
    print(repr(e))
