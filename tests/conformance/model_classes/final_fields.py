# Final with and without a default.
import warnings
from typing import Annotated, Final

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('ignore')


class Fixed(BaseModel):
    a: Final[int]
    b: Final[int] = 2
    c: Final = 3
    d: Final[int] = Field(gt=0)
    e: Annotated[Final[int], Field(title='E')]
    f: 'Final[int]'


fixed = Fixed(a=1, d=1, e=1, f=1)
print(Fixed.model_fields, sorted(Fixed.__class_vars__), fixed.b)
attempt(lambda: setattr(fixed, 'a', 2))
attempt(lambda: setattr(fixed, 'b', 2))
