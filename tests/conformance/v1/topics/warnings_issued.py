# The warnings of Pydantic 1.
import warnings
from typing import Callable, List
from pydantic import BaseModel, BaseSettings, Field, SecretStr, create_model, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Inner(BaseModel, copy_on_model_validation=True):
    f: List[Callable] = []


class Outer(BaseModel):
    inner: Inner


def settings():
    class S(BaseSettings):
        a: int = Field(1, alias='b')


for action in (
    lambda: Inner().dict(skip_defaults=True),
    lambda: Inner().json(skip_defaults=False),
    lambda: Outer(inner=Inner()),
    Inner.schema,
    lambda: create_model('M', _a=1).__fields__,
    lambda: create_model('M', __slots__=()).__name__,
    lambda: bool(validator('a', whole=True)),
    SecretStr('x').display,
    settings,
):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter('always')
        attempt(action)
    print([(w.category.__name__, str(w.message)) for w in caught])
