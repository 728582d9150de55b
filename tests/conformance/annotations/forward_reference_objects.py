# ForwardRef objects and strings in unions, generics and rebuild namespaces.
import re
from typing import Annotated, Dict, ForwardRef, Literal, Type

from pydantic import BaseModel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


Ref = ForwardRef("Target")


class M(BaseModel):
    a: Ref = None
    b: Dict[str, Ref] = {}
    c: "Literal['x', 'Target']" = "x"
    d: Annotated["Target", "Target"] = None
    e: Type["Target"] = None
    f: "'Target'" = None


print(M.model_fields)
print(M.model_rebuild(_types_namespace={"Target": int}), M.model_fields)
attempt(M, a="1", b={"k": "x"}, c="Target", d=1.5, e=str, f="2")
