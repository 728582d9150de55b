# Deprecated models, and deprecated as Annotated metadata with categories.
import copy
import warnings
from typing import Annotated

from pydantic import BaseModel, Field, model_validator
from typing_extensions import deprecated


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


@deprecated('Use New')
class Old(BaseModel):
    a: Annotated[int, Field(deprecated=deprecated('marker'))] = 1
    b: 'Annotated[Later, deprecated("forward")]' = 2

    @model_validator(mode='after')
    def read(self):
        self.a
        return self


Later = int
old = Old()
print(old.b, Old.model_json_schema(), Old.__deprecated__)
print(Old.model_validate({}), copy.copy(old) == old)
attempt(lambda: delattr(old, 'a'))
