# Root models around dataclasses, TypedDicts, tuples and aliases.
from pathlib import Path
from typing import Annotated, Optional

from pydantic import Field, RootModel
from pydantic.dataclasses import dataclass
from typing_extensions import TypedDict


@dataclass
class Dot:
    x: int


class Doc(TypedDict):
    a: int


type Tree = list[Tree]
for tp, value in [
    (Dot, {"x": "1"}),
    (Doc, {"a": "1"}),
    (tuple[int, Dot], [1, {"x": 2}]),
    (Tree, [[], [[]]]),
    (Optional[Path], "a"),
    (Annotated[int, Field(gt=0, title="Count")], 1),
    (RootModel[int], "2"),
]:
    model = RootModel[tp]
    made = model(value)
    print(repr(made), made.model_dump_json(), model.model_json_schema())
