# Model validators that return something else.
import warnings
from typing import ClassVar, Self

from pydantic import BaseModel, ModelWrapValidatorHandler, ValidationInfo, model_validator


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


class Swap(BaseModel):
    a: int

    @model_validator(mode='after')
    def other(self):
        return None if self.a else self


print(Swap(a=1), Swap.model_validate({'a': 1}))


class Cached(BaseModel):
    a: int
    _cache: ClassVar[dict] = {}

    @model_validator(mode='wrap')
    @classmethod
    def cached(cls, data, handler: ModelWrapValidatorHandler[Self], info: ValidationInfo):
        print(info.mode, info.config, info.context)
        return cls._cache.setdefault(data['a'], handler(data))


print(Cached.model_validate({'a': 1}) is Cached.model_validate_json('{"a": 1}', context=1))
