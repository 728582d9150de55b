# prepare_field, schema_extra, fields and a changed BaseConfig.
from typing import List
from pydantic import BaseConfig, BaseModel, Field
from pydantic.utils import to_camel, to_lower_camel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Model(BaseModel):
    first_name: str
    last_name: str = Field('x', alias='surname')
    tag_list: List[int] = []
    secret: str = 's'

    class Config:
        alias_generator = to_lower_camel
        fields = {'secret': {'exclude': True, 'description': 'hidden', 'min_length': 1, 'x-extra': 1}}

        @classmethod
        def prepare_field(cls, field):
            print('prepare', field.name, field.alias)
            if field.name == 'first_name':
                field.required = False

        @staticmethod
        def schema_extra(schema, model):
            for prop in schema['properties'].values():
                prop.pop('title')
            schema['x'] = model.__name__


class Child(Model):
    class Config:
        alias_generator = to_camel
        fields = {'tag_list': {'include': {0}}}


print(Model(), Model(tagList=['1']).dict(by_alias=True), Model.schema())
print([f.alias for f in Child.__fields__.values()], Child(TagList=[1, 2]).dict())
BaseConfig.arbitrary_types_allowed = True


class Later(BaseModel):
    r: range


attempt(lambda: Later(r=[]))
print(Model.__config__, Model.__config__.__mro__[-2], BaseModel.Config.extra, Model.__config__.get_field_info('a_b'))
