# Models defined in functions, with postponed annotations.
from __future__ import annotations
import dataclasses, typing
from pydantic import BaseModel, TypeAdapter, validate_call, field_serializer, computed_field
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
def test():
    N = typing.NewType('N', int)
    @dataclasses.dataclass
    class D:
        n: N
    class M(BaseModel):
        d: D
        c: typing.ClassVar[Missing] = 1
        _p: Missing = 2
        @computed_field
        def twice(self) -> N: return self.d.n * 2
    @validate_call
    def f[T: int](a: N, t: T) -> M: return a
    print(M(d={'n': '1'}), f('1', '2'), M.__annotations__, sorted(M.__pydantic_parent_namespace__))
    show(lambda: TypeAdapter('list[N]').validate_python(['1']))
test()
