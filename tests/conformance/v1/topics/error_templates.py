# Message templates by type, through nested models.
from pydantic import BaseModel, PydanticValueError, ValidationError, conint, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class TooHot(PydanticValueError):
    code = 'oven.too_hot'
    msg_template = '{degrees:.1f} is too hot'

    def __init__(self, *, degrees):
        super().__init__(degrees=degrees)


class Oven(BaseModel):
    degrees: float
    trays: conint(le=3) = 1

    class Config:
        error_msg_templates = {'value_error.missing': 'inner says missing'}

    @validator('degrees')
    def cool(cls, v):
        if v > 300:
            raise TooHot(degrees=v)
        return v


class Kitchen(BaseModel):
    oven: Oven

    class Config:
        error_msg_templates = {
            'value_error.number.not_le': 'at most {limit_value}',
            'value_error.oven.too_hot': 'no: {degrees}',
            'type_error.dict': '{nope}',
        }


attempt(Oven)
attempt(lambda: Oven(degrees=301))
attempt(lambda: Kitchen(oven={'trays': 4}))
attempt(lambda: Kitchen(oven={'degrees': 400}))
try:
    Kitchen(oven=1)
except ValidationError as error:
    attempt(error.errors)
print(TooHot(degrees=1), TooHot(degrees=1).degrees, TooHot(degrees=1).args)
