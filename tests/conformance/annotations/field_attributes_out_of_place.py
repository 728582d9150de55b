# Field attributes that have no effect where they are used give a warning.
import contextlib
import warnings
from typing import Annotated

from pydantic import BaseModel, Field, TypeAdapter


@contextlib.contextmanager
def shown_warnings():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield
    for warning in caught:
        print(warning.category.__name__, warning.message)


type Aliased = Annotated[int, Field(alias="x", default=1, frozen=True, repr=False, deprecated=True)]
with shown_warnings():

    class Holder(BaseModel):
        a: Aliased
        b: Annotated[int, Field(exclude=True)] | None


with shown_warnings():
    adapter = TypeAdapter(Annotated[int, Field(default=4, validation_alias="v", validate_default=True)])
print(adapter.get_default_value(), TypeAdapter(int).get_default_value())
with shown_warnings():
    TypeAdapter(Annotated[int, Field(default_factory=lambda data: 1)])
