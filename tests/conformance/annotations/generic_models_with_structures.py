# Type arguments reach TypedDicts, dataclasses, aliases and validators inside a generic model.
import dataclasses
import re
from typing import Annotated, Callable, Generic, TypeVar

from annotated_types import Gt
from pydantic import BaseModel, computed_field
from typing_extensions import TypedDict


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


T = TypeVar("T")


class Cell(TypedDict, Generic[T]):
    v: T


@dataclasses.dataclass
class Slot(Generic[T]):
    v: list[T]


type Many[X] = list[X] | None
Positive = Annotated[T, Gt(0)]


class Sheet(BaseModel, Generic[T]):
    cell: Cell[T]
    slot: Slot[T]
    many: Many[T] = None
    positive: Positive[T] = 1
    call: Callable[[T], T] = abs
    kind: type[T] = int

    @computed_field
    def first(self) -> T:
        return self.cell["v"]


sheet = Sheet[int](cell={"v": "1"}, slot={"v": ["2"]}, many=["3"])
print(sheet.model_dump(exclude={"call", "kind"}), Sheet[int].model_computed_fields["first"].return_type)
attempt(Sheet[float], cell={"v": "x"}, slot={"v": [None]}, many=1, positive=0, call=1, kind=int)
print(Sheet[int].model_fields)
