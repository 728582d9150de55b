# Signatures and names of BaseModel's own methods.
import inspect

from pydantic import BaseModel


class Cup(BaseModel):
    a: int

    def __init__(self, **data):
        super().__init__(**data)


class Wide(Cup, extra='allow'):
    data: str = 'x'


print(inspect.signature(Cup), inspect.signature(Wide), inspect.signature(Cup.__init__))
print(Cup.model_dump.__name__, Cup.model_validate.__qualname__, inspect.signature(BaseModel))
