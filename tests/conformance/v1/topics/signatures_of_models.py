# inspect.signature of models.
import inspect
from typing import List, Optional
from pydantic import BaseModel, Extra, Field


class A(BaseModel):
    id: int
    name: str = None
    tags: List[str] = Field(default_factory=list)
    apple: Optional[int] = Field(..., alias='pear')


class B(A):
    odd: int = Field(1, alias='not valid')


class C(A, extra=Extra.allow):
    def __init__(self, id: int = 1, *, bar: str, **data) -> None:
        super().__init__(id=id, bar=bar, **data)


for model in (BaseModel, A, B, C):
    print(inspect.signature(model))
print(hasattr(A(id=1, pear=None), '__signature__'))
