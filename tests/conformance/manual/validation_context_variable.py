# Passing context to __init__ through a context variable.
from __future__ import annotations
from collections.abc import Generator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any
from pydantic import BaseModel, ValidationInfo, field_validator
var = ContextVar('var', default=None)
@contextmanager
def using(value: dict[str, Any]) -> Generator[None]:
    token = var.set(value)
    try:
        yield
    finally:
        var.reset(token)
class M(BaseModel):
    n: int
    def __init__(self, /, **data: Any) -> None:
        self.__pydantic_validator__.validate_python(data, self_instance=self, context=var.get())
    @field_validator('n')
    @classmethod
    def scale(cls, v: int, info: ValidationInfo) -> int:
        return v * info.context['by'] if info.context else v
with using({'by': 3}):
    print(M(n=2))
print(M(n=2))
