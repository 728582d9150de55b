# Deferred models and dataclasses are compiled by what uses them, and stay deferred.
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, TypeAdapter
from pydantic.dataclasses import dataclass


class Lazy(BaseModel, defer_build=True):
    n: int


@dataclass(config=ConfigDict(defer_build=True))
class Slow:
    lazy: Lazy


class Eager(BaseModel):
    slow: Slow


eager = Eager(slow={"lazy": {"n": "1"}})
print(
    eager,
    eager.model_dump(),
    Lazy.__pydantic_complete__,
    Slow.__pydantic_complete__,
    type(Slow.__pydantic_core_schema__).__name__,
)
adapter = TypeAdapter(Annotated[Slow, "note"])
print(adapter.pydantic_complete, adapter.json_schema(), adapter.pydantic_complete)
print(
    Slow.__pydantic_core_schema__["type"], Slow.__pydantic_complete__, TypeAdapter(Any).dump_json(eager.slow)
)
