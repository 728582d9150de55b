# Field inside containers, unions and aliases.
import warnings
from typing import Annotated

from pydantic import BaseModel, Field


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')

type Aliased = Annotated[int, Field(default=1, alias='x', gt=0)]


class Spots(BaseModel):
    a: list[Annotated[int, Field(gt=0, description='item')]] = []
    b: Annotated[int, Field(alias='B', deprecated=True)] | None = None
    c: Aliased
    d: Annotated[int | None, Field(alias='D', le=1)] = None


attempt(lambda: Spots(a=[0], B='x', D=2))
print(Spots.model_json_schema())
