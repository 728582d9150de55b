# The private modules that libraries built on Pydantic import.
from typing import List, Optional

from pydantic import BaseModel, field_validator


from pydantic._internal._model_construction import ModelMetaclass
from pydantic._internal._repr import Representation, display_as_type
from pydantic._internal._config import config_defaults
from pydantic._internal._decorators import PydanticDescriptorProxy
from pydantic._internal._utils import lenient_issubclass


class Shown(Representation):
    __slots__ = ('a', 'b')

    def __init__(self):
        self.a, self.b = 1, None


print(Shown(), repr(Shown()), type(BaseModel) is ModelMetaclass, display_as_type(Optional[List[int]]))
print(config_defaults['extra'], len(config_defaults))
print(isinstance(field_validator('a')(lambda v: v), PydanticDescriptorProxy), lenient_issubclass(list[int], BaseModel))
