# Order of the hooks of a Pydantic dataclass.
import dataclasses
from pathlib import Path
from pydantic import model_validator, Field, TypeAdapter, RootModel
from pydantic.dataclasses import dataclass, is_pydantic_dataclass, rebuild_dataclass
@dataclass
class P:
    path: Path
    base: dataclasses.InitVar[Path | None]
    size: int = dataclasses.field(default=0, metadata={'title': 'Size!'})
    h: int | None = Field(default=None, ge=5)
    @model_validator(mode='before')
    @classmethod
    def first(cls, v):
        print('before', v)
        return v
    def __post_init__(self, base):
        print('post', repr(base))
        self.path = base / self.path
    @model_validator(mode='after')
    def last(self):
        print('after', self)
        return self
p = P('b', base='/a')
print(is_pydantic_dataclass(P), rebuild_dataclass(P), TypeAdapter(P).json_schema(), RootModel[P](p).model_dump_json(indent=1))
