# Model signatures, abstract methods and pattern matching.
import abc, inspect
from typing import ClassVar
from pydantic import BaseModel, Field
class A(BaseModel, abc.ABC):
    n: int
    text: str = Field('t', alias='words')
    made: list[int] = Field(default_factory=list)
    count: ClassVar[int] = 1
    @abc.abstractmethod
    def go(self): ...
class B(A):
    def __init__(self, n: int = 1, *, extra: str, **data) -> None:
        super().__init__(n=n, **data)
    def go(self): ...
print(inspect.signature(A), inspect.signature(B))
try:
    A(n=1)
except TypeError as e:
    print(e)
match B(extra=''):
    case A(n=1, text=t): print(t)
