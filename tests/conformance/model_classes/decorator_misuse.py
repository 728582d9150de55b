# Decorators used wrongly.
import re
import warnings

from pydantic import BaseModel, PydanticUserError, create_model, field_serializer, field_validator, model_serializer, model_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('always')
warnings.showwarning = lambda message, category, *_: print(f'{category.__name__}: {message}')


def model(**members):
    return create_model('M', a=(int, 1), __validators__=members)


def show(action):
    try:
        action()
    except PydanticUserError as error:
        print(error.code, re.sub(r' at 0x\w+|:\d+', '', error.message))


show(lambda: field_validator(len))
show(lambda: field_validator(['a']))
show(lambda: field_validator('a', json_schema_input_type=int))
show(lambda: field_validator('a')(lambda self, value: value))
show(lambda: model(v=field_validator('a')(lambda cls, a, b, c: a)))
show(lambda: model(v=field_validator('zz')(lambda cls, a: a)))
show(lambda: model(v=model_validator(mode='wrap')(lambda cls, a: a)))
show(lambda: model(v=model_validator(mode='after')(lambda cls, a: a)))
show(lambda: model(s=field_serializer('a')(lambda self: 1)))
show(lambda: model(s=field_serializer('a')(lambda v: 1), t=field_serializer('a')(lambda v: 2)))
show(lambda: model(s=model_serializer(lambda cls: 1)))
show(lambda: model(s=model_serializer(lambda self, a, b: 1)))
attempt(lambda: model_validator())
attempt(lambda: field_validator())


class Twice(BaseModel):
    a: int

    @field_validator('a')
    def check(cls, value):
        return 1

    @field_validator('a')
    def check(cls, value):
        return 2


print(Twice(a=0))
