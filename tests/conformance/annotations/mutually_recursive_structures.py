# Models, dataclasses, TypedDicts and named tuples refer to each other in a ring.
import dataclasses
from typing import NamedTuple, Optional

from pydantic import BaseModel, TypeAdapter, ValidationError
from typing_extensions import TypedDict


class M(BaseModel):
    d: Optional["D"] = None


@dataclasses.dataclass
class D:
    t: Optional["T"] = None


class T(TypedDict):
    n: Optional["N"]


class N(NamedTuple):
    m: Optional[M]


value = M(d={"t": {"n": [{"d": {}}]}})
print(value, value.model_dump(), value.model_dump_json())
print(M.model_json_schema(), TypeAdapter(N).json_schema(mode="serialization"))
data = {}
data["d"] = {"t": {"n": [data]}}
try:
    M.model_validate(data)
except ValidationError as error:
    print([(item["type"], item["loc"]) for item in error.errors()])
