# Fields, config, validators and private attributes through a diamond.
from pydantic import BaseModel, field_validator


class Top(BaseModel, title='top'):
    a: int = 0
    _p = 'top'

    @field_validator('a')
    def step(cls, value):
        return value + 1


class Left(Top):
    pass


class Right(Top, title='right', frozen=True):
    a: float = 2.5
    _p = 'right'

    @field_validator('a')
    def step(cls, value):
        return value + 100


class Bottom(Left, Right):
    pass


class Other(Right, Left):
    pass


for model in (Bottom, Other):
    print(model.model_fields, model.model_config, model(a=1), model()._p)
