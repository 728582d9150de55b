# Logging a failure from a wrap validator, and raising it again.
import sys

from pydantic import BaseModel, ValidationError, create_model, model_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


import logging
logging.basicConfig(stream=sys.stdout, format='%(levelname)s %(message)s')


class Logged(BaseModel):
    n: int

    @model_validator(mode='wrap')
    @classmethod
    def log(cls, data, handler):
        try:
            return handler(data)
        except ValidationError as error:
            logging.error('%s refused %r: %d', cls, data, error.error_count())
            raise


attempt(lambda: create_model('Outer', items=list[Logged])(items=[{'n': 1}, {'n': []}]))
