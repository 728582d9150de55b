# Named tuples as fields: subclasses, strictness, attributes and dumps.
import re
from types import SimpleNamespace
from typing import NamedTuple

from pydantic import BaseModel


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


class Point(NamedTuple):
    x: int
    y: "list[int]" = []


class Fancy(Point):
    def norm(self):
        return self.x


class M(BaseModel):
    point: Point
    fancy: Fancy = None
    either: Point | list[str] = None


m = M(point=Fancy(1), fancy=("2", ["3"]), either=["4"])
print(m, m.fancy.norm(), m.model_dump(), m.model_dump(mode="json"), m.model_dump(include={"point": {0}}))
attempt(M.model_validate, {"point": [1]}, strict=True)
attempt(M.model_validate_json, '{"point": {"x": 1, "z": 2}}')
attempt(M, point=[])
attempt(M, point="12")
attempt(M.model_validate, {"point": SimpleNamespace(x=1)}, from_attributes=True)
print(M.model_json_schema())
