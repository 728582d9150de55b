# A forced rebuild picks up changed fields, in the model and in those that use it.
import re

from annotated_types import Gt
from pydantic import BaseModel, TypeAdapter


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Inner(BaseModel):
    n: int


class Outer(BaseModel):
    inner: Inner


Inner.model_fields["n"].metadata.append(Gt(0))
Inner.model_fields["n"].default = 5
attempt(Inner, n=0)
Inner.model_rebuild(force=True)
attempt(Inner, n=0)
attempt(Outer, inner={"n": 0})
Outer.model_rebuild(force=True)
attempt(Outer, inner={"n": 0})
print(Outer(inner={}), TypeAdapter(list[Inner]).json_schema())
