# validate_call with every kind of parameter.
from typing import Annotated
from typing_extensions import TypedDict, Unpack
from pydantic import Field, ValidationError, validate_call
class Opts(TypedDict):
    w: int
@validate_call(validate_return=True)
def f(a: int, /, b: Annotated[int, Field(gt=0, alias='bee')], *c: int, d: str = Field(default_factory=lambda: 'd'), **k: Unpack[Opts]) -> str:
    return f'{a} {b} {c} {d} {k}'
print(f('1', 2, '3', w='4'), f(1, bee=2, w=1), f.raw_function(1, 2, d=''), f.__name__)
try:
    f(a=1, bee=0, z=1)
except ValidationError as e:
    print(e)
