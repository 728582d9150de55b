# Pydantic 1's validator and root_validator under Pydantic 2.
import warnings

from pydantic import BaseModel, create_model, root_validator, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('ignore')


class Old(BaseModel, extra='allow'):
    a: list[int] = [0]
    b: str = 'x'

    @validator('a', each_item=True)
    def positive(cls, value):
        if value < 1:
            raise ValueError('too small')
        return value

    @validator('b', pre=True, always=True)
    def joined(cls, value, values):
        return f'{value}{values}'

    @root_validator(pre=True)
    def before(cls, values):
        return {**values, 'added': 1}

    @root_validator(skip_on_failure=True)
    def after(cls, values):
        return {**values, 'b': values['b'].upper(), 'added': 2}


attempt(Old)
attempt(lambda: Old(a=[1, 0]))
attempt(lambda: root_validator(lambda cls, values: values))
attempt(lambda: validator(lambda cls, value: value))
attempt(lambda: validator(['a']))
attempt(lambda: validator('a')(lambda self, value: value))
attempt(lambda: create_model('M', a=int, __validators__={'v': validator('a')(lambda cls, value, field: value)}))
