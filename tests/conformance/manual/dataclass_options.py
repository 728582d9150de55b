# Pydantic dataclasses with slots, keywords and inheritance.
import dataclasses, inspect, pickle
import pydantic
from pydantic import Field, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
@dataclasses.dataclass
class Base:
    a: int
@pydantic.dataclasses.dataclass(slots=True, kw_only=True, order=True, config={'validate_assignment': True, 'extra': 'forbid'})
class D(Base):
    b: list[int] = Field(default_factory=list, alias='B', repr=False)
    c: int = dataclasses.field(default=1, init=False)
d = D('1', B=['2'])
print(d, inspect.signature(D), D.__slots__, dataclasses.asdict(d), [f.name for f in dataclasses.fields(D)], D.__pydantic_fields__, D.__pydantic_config__)
show(lambda: setattr(d, 'a', 'x'))
show(lambda: D(1, 2, z=3))
show(lambda: pickle.loads(pickle.dumps(d)) == d)
show(lambda: pydantic.dataclasses.dataclass(Base)('x'))
show(lambda: TypeAdapter(dataclasses.make_dataclass('X', [('x', int)])).json_schema())
