# Each layer's hook is entered from the outside, and JSON Schema hooks too.
import dataclasses
from typing import Annotated

from annotated_types import Gt
from pydantic import BaseModel


log = []


@dataclasses.dataclass(frozen=True)
class Layer:
    name: str

    def __get_pydantic_core_schema__(self, source, handler):
        log.append(f"{self.name}:in")
        schema = handler(source)
        log.append(f"{self.name}:out")
        return schema

    def __get_pydantic_json_schema__(self, schema, handler):
        made = handler(schema)
        made.setdefault("seen", []).append(self.name)
        return made


class Core:
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        log.append("type")
        return handler(int)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema, handler):
        return {"seen": ["type"]}


class M(BaseModel):
    x: Annotated[Annotated[Core, Layer("a")], Gt(0), Layer("b")]


print(log, M.model_json_schema())
