# Config given to create_model and to subclasses as classes.
import warnings

from pydantic import BaseModel, Extra
from pydantic.alias_generators import to_camel


warnings.simplefilter('ignore')


class Parent(BaseModel):
    class Config:
        alias_generator = to_camel
        populate_by_name = True

        @staticmethod
        def json_schema_extra(schema, model):
            schema['model'] = model.__name__


class Child(Parent):
    some_name: int

    class Config(Parent.Config):
        extra = Extra.forbid


print(Child(some_name=1), Child.model_json_schema(), list(Child.model_config), Child.Config.extra)
