# An identifier class of the script's own, validated through Annotated.
from typing import Annotated

from pydantic import BaseModel, Field, GetPydanticSchema
from pydantic_core import core_schema


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class ObjectId:
    def __init__(self, text):
        if len(text) != 4:
            raise ValueError('four characters')
        self.text = text

    def __repr__(self):
        return f'ObjectId({self.text!r})'

    def __str__(self):
        return self.text


Id = Annotated[ObjectId, GetPydanticSchema(lambda source, handler: core_schema.no_info_after_validator_function(
    ObjectId, core_schema.str_schema(), serialization=core_schema.to_string_ser_schema()))]


class Doc(BaseModel, populate_by_name=True):
    id: Id = Field(alias='_id')
    links: list[Id] = []


doc = Doc(_id='abcd', links=['wxyz'])
print(doc, doc.model_dump(), doc.model_dump_json(by_alias=True), Doc.model_json_schema())
attempt(lambda: Doc(id='a', links=[1]))
