# Scripts that read and change `__fields__`.
from typing import Dict, List, Optional
from pydantic import BaseModel, Field, create_model, validate_model
from pydantic.fields import SHAPE_LIST, ModelField
from pydantic.main import ModelMetaclass


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Item(BaseModel):
    name: str = Field(alias='Name', note='x')
    tags: Optional[List[int]]
    table: Dict[str, float] = {}


for field in Item.__fields__.values():
    print(
        field.name,
        field.alias,
        field.type_,
        field.outer_type_,
        field.annotation,
        field.required,
        field.allow_none,
        field.shape == SHAPE_LIST,
        field.sub_fields,
        field.key_field,
        field.default,
        field.field_info.extra,
        field.is_complex(),
    )
print(validate_model(Item, {'tags': ['1']}), Item.__fields__['tags'].validate(['2'], {}, loc='t'))


class AllOptional(ModelMetaclass):
    def __new__(mcs, name, bases, namespace, **kwargs):
        namespace['__annotations__'] = {key: Optional[value] for key, value in namespace['__annotations__'].items()}
        return super().__new__(mcs, name, bases, namespace, **kwargs)


class Patch(BaseModel, metaclass=AllOptional):
    a: int


class Loose(Item):
    pass


attempt(Loose)
Loose.__fields__['name'].required = False
Loose.__fields__['added'] = ModelField.infer(
    name='added', value=3, annotation=int, class_validators=None, config=Loose.__config__
)
print(Patch(), Loose(added='4'))
attempt(Item)
Made = create_model('Made', __base__=Item, extra=(int, 1), inferred='s')
print(Made(Name='n'), Made.__module__, Made.__annotations__)
