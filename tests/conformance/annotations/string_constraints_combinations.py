# StringConstraints with Field, unions, keys and parameters.
import re
from typing import Annotated, Optional

from pydantic import BaseModel, Field, StringConstraints, validate_call


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


Slug = Annotated[
    str, StringConstraints(strip_whitespace=True, to_lower=True, pattern=r"^\s*[A-Za-z]+\s*$", max_length=4)
]


class M(BaseModel):
    a: Slug = Field(min_length=2)
    b: dict[Slug, Optional[Slug]] = {}
    c: Annotated[Slug, StringConstraints(max_length=9, strict=True, ascii_only=True)] = "c"
    d: Annotated[str, Field(pattern=re.compile("^a", re.I))] = "a"


@validate_call
def f(slug: Slug):
    return slug


print(
    M(a=" Ab ", b={"K": " V"}, c="Longer", d="A"),
    f(" X "),
    M.model_json_schema(),
    M.model_fields["c"].metadata,
)
attempt(M, a="A", b={"1": "toolong"}, c=b"x", d="b")
