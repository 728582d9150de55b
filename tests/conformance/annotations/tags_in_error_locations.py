# Tags name the members of a plain union, inside aliases and optionals.
from typing import Annotated

from annotated_types import MinLen
from pydantic import AfterValidator, BaseModel, Tag, TypeAdapter, ValidationError


Doubled = Annotated[list[int], AfterValidator(lambda items: items * 2)]
type Texts = Annotated[dict[str, str], Tag("Texts")]


class Item(BaseModel):
    n: int


for tp in [
    Doubled | dict[str, str],
    Annotated[Doubled, Tag("Doubled")] | Texts | None,
    Annotated[Item, Tag("One")] | Annotated[list[Item], Tag("Many"), MinLen(1)],
    Annotated[int, Tag("Int"), AfterValidator(abs)] | bool,
]:
    try:
        TypeAdapter(tp).validate_python("x")
    except ValidationError as error:
        print([item["loc"] for item in error.errors()])
