# deprecated() and Doc() inside Annotated, at the top of a field and below it.
import contextlib
import warnings
from typing import Annotated

import annotated_types
from pydantic import BaseModel, Field, TypeAdapter
from typing_extensions import Doc, deprecated


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


class M(BaseModel):
    a: Annotated[int, deprecated("gone"), Doc("about a")] = 0
    b: list[Annotated[int, deprecated("inner"), Doc("about b")]] = []


with shown_warnings():
    print(
        M().a,
        M().b,
        M.model_json_schema(),
        TypeAdapter(Annotated[int, annotated_types.Unit("m"), Doc("d")]).json_schema(),
    )
    print(TypeAdapter(Annotated[int, Field(deprecated="")]).json_schema())
