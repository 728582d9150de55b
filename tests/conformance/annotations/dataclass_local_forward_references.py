# Dataclasses in a function do not see its locals until they are rebuilt.
import dataclasses
from typing import Optional

from pydantic import BaseModel, TypeAdapter
from pydantic.dataclasses import dataclass


def make():
    Size = int

    @dataclass
    class Box:
        size: "Size"
        inner: "Optional[Box]" = None

    print(Box.__pydantic_complete__, Box.__pydantic_fields__)
    print(Box("1", {"size": 2}), Box.__pydantic_fields__)

    @dataclasses.dataclass
    class Plain:
        size: "Size"

    class M(BaseModel):
        plain: Plain

    print(M(plain={"size": "3"}), TypeAdapter(Plain).validate_python({"size": "4"}))


make()
