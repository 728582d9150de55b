# json_schema_extra as a function on fields and models.
from datetime import date
from decimal import Decimal

from pydantic import BaseModel, Field, RootModel, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


def drop_default(schema):
    schema.pop('default')


class Form(BaseModel, json_schema_extra=lambda schema, cls: schema.update(owner=cls.__name__)):
    a: int = Field(1, json_schema_extra=drop_default)
    b: date = Field(date(2030, 1, 1), examples=[date(2031, 1, 1)], json_schema_extra={'x': {Decimal(1)}})


class Child(Form):
    pass


print(Child.model_json_schema())
attempt(lambda: create_model('M', __config__={'json_schema_extra': 5}).model_json_schema())


class Rooted(RootModel, json_schema_extra={'a': 1}):
    root: int = Field(json_schema_extra={'b': 2})


attempt(Rooted.model_json_schema)
