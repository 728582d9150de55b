# Defaults that JSON Schema can and cannot show.
import math
import warnings
from datetime import timedelta
from typing import Any

from pydantic import BaseModel, Field, SecretStr


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Inner(BaseModel):
    n: int = Field(1, alias='N')


class Defaults(BaseModel, ser_json_timedelta='float', arbitrary_types_allowed=True):
    a: Inner = Inner()
    b: timedelta = timedelta(seconds=90)
    c: set[int] = {1}
    d: Any = int
    e: bytes = b'x'
    f: SecretStr = SecretStr('s')
    g: float = math.inf
    h: list[int] = Field(default_factory=list)


print(Defaults.model_json_schema())
