# Titles, examples and extras from nested Annotated layers merge.
import contextlib
import warnings
from datetime import date
from typing import Annotated, Optional

from pydantic import BeforeValidator, Field, TypeAdapter, WithJsonSchema


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


Base = Annotated[int, Field(title="Base", json_schema_extra={"a": 1}, examples=[1])]
type Named = Annotated[Base, Field(json_schema_extra={"b": 2}, description="named")]


def mark(schema):
    schema["marked"] = True


print(TypeAdapter(list[Annotated[Base, Field(title="Over", json_schema_extra={"b": 2})]]).json_schema())
print(TypeAdapter(dict[str, Annotated[Named, Field(title="Use")]]).json_schema())
with shown_warnings():
    print(TypeAdapter(Annotated[Base, Field(json_schema_extra=mark)]).json_schema())
print(
    TypeAdapter(
        Annotated[int, Field(json_schema_extra=mark), Field(json_schema_extra={"c": 3})]
    ).json_schema()
)
print(
    TypeAdapter(
        Annotated[Optional[date], Field(examples=[date(2020, 1, 1)]), WithJsonSchema({"type": "string"})]
    ).json_schema()
)
print(
    TypeAdapter(
        Annotated[int, BeforeValidator(int, json_schema_input_type=int | str), Field(gt=0)]
    ).json_schema()
)
