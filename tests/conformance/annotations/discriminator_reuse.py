# One annotated union used in several places, with wrap validators and serializers.
import re
from typing import Annotated, Literal, Union

from pydantic import AfterValidator, BaseModel, Field, PlainSerializer, WrapValidator


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class A(BaseModel):
    t: Literal["a"]


class B(BaseModel):
    t: Literal["b"]
    more: "list[AB]" = []


AB = Annotated[Union[A, B], Field(discriminator="t")]
B.model_rebuild()
Guarded = Annotated[AB, WrapValidator(lambda value, handler: handler(value or {"t": "a"}))]


class M(BaseModel):
    one: AB
    two: dict[str, AB]
    three: Guarded
    four: Annotated[AB | int, Field(description="or a number")] = 0
    five: Union[Annotated[A, AfterValidator(lambda a: a)], Annotated[B, PlainSerializer(lambda b: "B")]] = (
        Field(None, discriminator="t")
    )


m = M(one={"t": "b", "more": [{"t": "a"}]}, two={"k": {"t": "a"}}, three=None, five={"t": "b"})
print(m.model_dump(), M.model_json_schema())
attempt(M, one={"t": "c"}, two={"k": {}}, three={"t": "b", "more": [1]}, four="x")
