# Strictness from a field, a config or a call, through containers and nested types.
import dataclasses
import re
from collections.abc import Mapping, Sequence
from decimal import Decimal
from pathlib import Path
from types import MappingProxyType
from typing import Annotated, Optional

from pydantic import AfterValidator, BaseModel, Field, Strict, TypeAdapter
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


@dataclasses.dataclass
class Dot:
    x: int


class Doc(TypedDict):
    x: int


class M(BaseModel):
    items: list[int] = Field([], strict=True)
    maybe: Optional[int] = Field(None, strict=True)
    doc: Annotated[Doc, Strict()] = None
    path: Path = Field(None, strict=True)
    pairs: Annotated[Mapping[str, int], Strict()] = None
    amount: Annotated[Decimal, Strict(), AfterValidator(abs)] = None


attempt(M, items=["1"], doc={"x": "1"})
attempt(M, items=("1",), maybe="1", path="a", pairs=MappingProxyType({}), amount="1")
attempt(M.model_validate_json, '{"path": "a", "amount": "-1"}')
attempt(TypeAdapter(list[Dot], config={"strict": True}).validate_python, [{"x": 1}, Dot("1")])
attempt(TypeAdapter(list[Doc], config={"strict": True}).validate_python, [{"x": "1"}])
attempt(TypeAdapter, Annotated[Dot, Strict()])
attempt(TypeAdapter, Annotated[Sequence[int], Strict()])
