# Aliases keep one definition, and carry validators and serializers.
import re
from typing import Annotated

from pydantic import AfterValidator, BaseModel, PlainSerializer, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


type Upper = Annotated[str, AfterValidator(str.upper), PlainSerializer(lambda s: s[::-1], return_type=str)]
type Row[T, N = int] = tuple[T, N]
type Later = list[Defined]
type Shadow[T] = dict[str, "T"]


class Defined(BaseModel):
    n: int


class M(BaseModel):
    a: Upper
    b: list[Upper]
    c: Row[Upper]
    d: Later = []
    e: Shadow[int] = {}
    f: Row = (1, 2)


m = M(a="ab", b=["cd"], c=["ef", "1"], d=[{"n": 1}], e={"k": "2"})
print(m, m.model_dump(), M.model_json_schema(mode="serialization"))
type Gone = list[Missing]


class N(BaseModel):
    g: Gone


attempt(N, g=[])
attempt(TypeAdapter, Row[int, int, int])
