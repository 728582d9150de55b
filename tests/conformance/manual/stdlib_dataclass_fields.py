# Standard dataclasses inside models.
import dataclasses as dc
from typing import ClassVar, Generic, TypeVar
from pydantic import BaseModel, ConfigDict, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
T = TypeVar('T')
@dc.dataclass(frozen=True)
class D(Generic[T]):
    """Doc."""
    a: T
    _: dc.KW_ONLY
    i: dc.InitVar[int] = 1
    k: ClassVar[int] = 1
    m: str = dc.field(default='m', metadata={'alias': 'M', 'max_length': 1})
    def __post_init__(self, i): print('post', i)
class M(BaseModel, revalidate_instances='always'):
    d: D[int]
show(lambda: M(d={'a': '1', 'i': '2'}).model_dump(by_alias=True))
show(lambda: M(d=D('x')))
show(lambda: M(d=(1,)))
print(M.model_json_schema(), M.model_json_schema(mode='serialization'))
