# A generic container with its own core schema.
from collections.abc import Sequence
from typing import Any, TypeVar, get_args
from pydantic_core import core_schema as cs, ValidationError
from pydantic import BaseModel
T = TypeVar('T')
class Row(Sequence[T]):
    def __init__(self, v): self.v = v
    def __getitem__(self, i): return self.v[i]
    def __len__(self): return len(self.v)
    @classmethod
    def __get_pydantic_core_schema__(cls, source, handler):
        args = get_args(source)
        inner = handler.generate_schema(Sequence[args[0]] if args else Sequence)
        return cs.union_schema([cs.is_instance_schema(cls), cs.no_info_after_validator_function(Row, inner)])
class M(BaseModel):
    model_config = dict(validate_default=True)
    a: Row = [3]
    b: Row[int] = ['4']
print(M().a.v, M().b.v)
try:
    M(b=['a'])
except ValidationError as e:
    print(e)
