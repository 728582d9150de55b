# Unparametrized type variables with bounds and defaults, validated and dumped.
from typing import Generic
from typing_extensions import TypeVar
from pydantic import BaseModel, SerializeAsAny
class Detail(BaseModel):
    a: str
class More(Detail):
    b: str
B = TypeVar('B', bound=Detail)
D = TypeVar('D', default=Detail)
class WithBound(BaseModel, Generic[B]):
    d: B
class WithDefault(BaseModel, Generic[D]):
    d: D
class Loose(BaseModel, Generic[D]):
    d: SerializeAsAny[D]
m = More(a='1', b='2')
for c in WithBound, WithBound[Detail], WithDefault, Loose:
    print(c.__name__, c(d=m).model_dump(), c(d={'a': 'x', 'b': 'y'}))
