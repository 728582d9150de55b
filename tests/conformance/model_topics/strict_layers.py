# Strictness from the call, the field, the annotation and the config.
import json
from datetime import date
from typing import Annotated
from uuid import UUID

from pydantic import BaseModel, Field, Strict


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Inner(BaseModel):
    n: int


class Outer(BaseModel, strict=True):
    a: UUID
    b: int = Field(0, strict=False)
    c: Inner = Inner(n=1)
    d: list[Annotated[float, Strict(False)]] = []
    e: tuple[date, ...] = ()


key = '12345678-1234-1234-1234-123456789012'
attempt(lambda: Outer(a=key, b='1', c={'n': '1'}, d=['1'], e=[]))
attempt(lambda: Outer.model_validate_json(json.dumps({'a': key, 'c': {'n': '1'}, 'e': ['2030-01-01']})))
attempt(lambda: Outer.model_validate({'a': key, 'e': ['2030-01-01']}, strict=False))
attempt(lambda: Outer.model_validate({'a': UUID(key), 'b': '1', 'c': {'n': '1'}}, strict=True))
